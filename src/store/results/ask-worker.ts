import { EngineClient, type Answer } from "../../worker/client";
import type { Detail, Evaluation } from "../../worker/digest";
import type { Question } from "../../worker/protocol";
import { updated } from "../../worker/updates";
import { runOverRecords } from "./record-runs";

const client = new EngineClient();
let lastId = 0;

/** The last good evaluation, on which the worker builds the next of the same texts. */
let held: { id: number; serial: number; evaluation: Evaluation } | undefined;

/** Supersedes the one before it. */
export async function askWorker(
  question: Question,
  serial: number,
  detail: Detail,
): Promise<Answer<Evaluation>> {
  const base = held?.serial === serial ? held : undefined;
  const numbering = { id: ++lastId, heldId: base?.id };
  const answer = await runOverRecords(client, "evaluate", { ...question, ...numbering, detail });
  if (answer.status !== "done") return answer;
  const output = updated(base?.evaluation, answer.output);
  // Code is often broken between two keys, and the next good report is then like the last good one.
  if (output.report.verdict !== "invalid") held = { id: numbering.id, serial, evaluation: output };
  return { status: "done", output };
}
