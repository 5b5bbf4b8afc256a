import { sourcesOf } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import { EngineClient, type Answer } from "../../worker/client";
import type { Tasks } from "../../worker/protocol";
import { isLongRun } from "../../worker/record-runs";
import { dismissOutdatedNotice, notify } from "../workspace/notices";
import { currentSheet } from "../workspace/playground";
import { hasManyFiles, useLongRuns, type LongRun } from "./long-runs";
import { savepointOf } from "./savepoints";

/** Many records or files are honest work, which the watchdog must wait for: 5 seconds for each megabyte. */
const MS_PER_CHARACTER = 0.005;

type RunTask = "evaluate" | "rewrite";

/** Runs a task over a scenario, which shows its progress if the records or the files are many. */
export async function runOverRecords<Task extends RunTask>(
  client: EngineClient,
  task: Task,
  question: Tasks[Task]["input"],
): Promise<Answer<Tasks[Task]["output"]>> {
  const { scenario } = question;
  const isOverFiles = task === "evaluate" && !isLongRun(scenario) && hasManyFiles(scenario);
  const cancel = (): void => client.cancel();
  const show = (run?: LongRun): void =>
    useLongRuns.setState({
      [task]: isLongRun(scenario) ? run : undefined,
      ...(task === "evaluate" && { files: isOverFiles ? run : undefined }),
    });
  show({ cancel });
  const answer = await client.run(task, question, {
    extraMs: sizeOf(scenario) * MS_PER_CHARACTER,
    onProgress: (done) => show({ done, cancel }),
    warmsWorker: !isLongRun(scenario),
  });
  if (answer.status !== "superseded") show(undefined);
  return answer;
}

function sizeOf(scenario: Scenario): number {
  const texts = (["old", "new", "records"] as const).flatMap((input) => sourcesOf(scenario, input));
  return texts.reduce((sum, { text }) => sum + text.length, 0);
}

const rewriter = new EngineClient();

/** All the records as the new side reads them. A worker of its own leaves the page free meanwhile. */
export async function rewrittenRecords(): Promise<Blob | undefined> {
  dismissOutdatedNotice();
  const { scenario } = currentSheet();
  const stored = (await savepointOf(scenario))?.stored;
  const answer = await runOverRecords(rewriter, "rewrite", { scenario, stored });
  if (answer.status === "superseded" || answer.status === "cancelled") return undefined;
  rewriter.cancel();
  if (answer.status !== "done") {
    notify({ id: "rewrite-failed" });
    return undefined;
  }
  const { file, written, leftOut } = answer.output;
  if (leftOut > 0 || written === 0) notify({ id: "records-left-out", written, leftOut });
  return written > 0 ? file : undefined;
}
