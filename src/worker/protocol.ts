import type { Inspection, readContainer } from "../engine";
import type { Fix } from "../engine/format/fix";
import type { Migration } from "../engine/format/migration";
import type { FixAll, InvalidReport } from "../engine/format/report";
import type { Scenario } from "../engine/format/scenario";
import type { Judgement } from "../lessons/judge";
import type { RecordDigest } from "./digest";
import type { EvaluationRequest, Question } from "./evaluations";
import type { Rewritten } from "./rewritten";
import type { NamedBlob, ReadSavepoint } from "./savepoint";
import type { Update } from "./updates";

/** What the worker can be asked, by name. */
export interface Tasks {
  evaluate: { input: EvaluationRequest; output: Update };
  /** `fixes` has a list for each of the report's findings. */
  findFixes: { input: Question; output: { fixes: Fix[][]; all?: FixAll } };
  /** Nothing if the scenario has an error, or is no attempt at a lesson. */
  judge: { input: Scenario; output: Judgement | undefined };
  rewrite: { input: Question; output: Rewritten };
  migration: {
    input: Question;
    output: (Omit<Migration, "records"> & { records: RecordDigest }) | InvalidReport;
  };
  readSavepoint: { input: NamedBlob[]; output: ReadSavepoint | InvalidReport };
  inspect: { input: Scenario; output: Inspection | InvalidReport };
  /** Here because avsc compiles code, which the page's own security policy forbids. */
  readContainer: {
    input: Uint8Array;
    output: Awaited<ReturnType<typeof readContainer>> | InvalidReport;
  };
}

export type TaskName = keyof Tasks;

export interface Request<Name extends TaskName = TaskName> {
  task: Name;
  input: Tasks[Name]["input"];
}

/** A worker has one request at a time, so a reply needs no id. */
export type Reply =
  /** Sent while it waits for a download, so that a slow network is not taken for a hang. */
  | { type: "alive" }
  /** From 0 to 1, during a long run over records or files. */
  | { type: "progress"; done: number }
  /** The next reply is the output, so that one which nobody wants any more can be left unopened. */
  | { type: "ready" }
  | { type: "done"; output: Tasks[TaskName]["output"] }
  | { type: "crashed" };
