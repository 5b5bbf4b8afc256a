import { EngineClient, type Answer } from "../../worker/client";
import type { Evaluation } from "../../worker/digest";
import type { EvaluationRequest } from "../../worker/evaluations";
import { updated, type Numbering } from "../../worker/updates";
import { runOverRecords } from "./record-runs";

const client = new EngineClient();
let lastId = 0;

interface Held {
  id: number;
  serial: number;
  evaluation: Evaluation;
}

/** The last good evaluation of each extent, on which the worker builds the next of the same texts. */
const held: { excerpt?: Held; whole?: Held } = {};

/** Supersedes the one before it. */
export async function askWorker(
  request: Omit<EvaluationRequest, keyof Numbering>,
  serial: number,
): Promise<Answer<Evaluation>> {
  const extent = request.inView ? "excerpt" : "whole";
  const base = held[extent]?.serial === serial ? held[extent] : undefined;
  const id = ++lastId;
  const answer = await runOverRecords(client, "evaluate", { ...request, id, heldId: base?.id });
  if (answer.status !== "done") return answer;
  const output = updated(base?.evaluation, answer.output);
  // Code is often broken between two keys, and the next good report is then like the last good one.
  if (output.report.verdict !== "invalid") held[extent] = { id, serial, evaluation: output };
  return { status: "done", output };
}
