import type { readContainer } from "../engine";
import type { InvalidReport } from "../engine/core/report";
import type { Scenario } from "../engine/core/scenario";
import type { Evaluation } from "./digest";

/** What the worker can be asked, by name. */
export interface Tasks {
  evaluate: { input: Scenario; output: Evaluation };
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
  { type: "alive" } | { type: "done"; output: Tasks[TaskName]["output"] } | { type: "crashed" };
