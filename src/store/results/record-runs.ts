import { create } from "zustand";
import type { Scenario } from "../../engine/format/scenario";
import { EngineClient, type Answer } from "../../worker/client";
import type { Tasks } from "../../worker/protocol";
import { isLongRun } from "../../worker/record-runs";
import { dismissOutdatedNotice, notify } from "../workspace/notices";
import { currentSheet } from "../workspace/playground";

/** Many records are honest work, which the watchdog must wait for: 5 seconds for each megabyte. */
const MS_PER_CHARACTER = 0.005;

export type RunTask = "evaluate" | "rewrite";

export interface LongRun {
  /** From 0 to 1. Absent where the records cannot be taken in pieces. */
  done?: number;
  cancel: () => void;
}

/** The long runs that are under way. */
export const useLongRuns = create<Partial<Record<RunTask, LongRun>>>(() => ({}));

/** Runs a task over a scenario's records, which shows its progress if they are many. */
export async function runOverRecords<Task extends RunTask>(
  client: EngineClient,
  task: Task,
  scenario: Scenario,
): Promise<Answer<Tasks[Task]["output"]>> {
  const show = (done?: number): void =>
    useLongRuns.setState({
      [task]: isLongRun(scenario) ? { done, cancel: () => client.cancel() } : undefined,
    });
  show();
  const extraMs = (scenario.records?.length ?? 0) * MS_PER_CHARACTER;
  const answer = await client.run(task, scenario, { extraMs, onProgress: show });
  if (answer.status !== "superseded") useLongRuns.setState({ [task]: undefined });
  return answer;
}

const rewriter = new EngineClient();

/** All the records as the new side reads them. A worker of its own leaves the page free meanwhile. */
export async function rewrittenRecords(): Promise<Blob | undefined> {
  dismissOutdatedNotice();
  const answer = await runOverRecords(rewriter, "rewrite", currentSheet().scenario);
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
