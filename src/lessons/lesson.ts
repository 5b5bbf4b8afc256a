import type { Report } from "../engine";
import type { InvalidReport } from "../engine/format/report";
import type { Risk } from "../engine/format/risk";
import type { Scenario } from "../engine/format/scenario";
import type { RuleId } from "../engine/rules/catalogue";

export type Evaluate = (scenario: Scenario) => Promise<Report>;

/** What the learner has in the editors, and what the engine makes of it. */
export interface Attempt {
  scenario: Scenario;
  report: Exclude<Report, InvalidReport>;
  /** For a goal that asks the engine a question of its own. */
  evaluate: Evaluate;
}

/** `not-run`: the learner's code is beyond what the engine can run, so nobody knows. */
export type Outcome = boolean | "not-run";

export type Check = (attempt: Attempt) => Outcome | Promise<Outcome>;

/** A setting that is part of the question, unless a lesson frees it. */
export type Setting = "release" | "level";

/** Predict, see, then edit. Its words are in each dictionary, under its id. */
export interface Lesson<GoalId extends string = string, MistakeId extends string = string> {
  start: Scenario;
  /** The right prediction. A test holds it, and `rule`, to the engine's answer for `start`. */
  answer: Risk;
  /** Absent where the change is too harmless to have one. */
  rule?: RuleId;
  /** What must hold besides a good answer. These keep an undone change from passing. */
  goals: Record<GoalId, Check>;
  /** Wrong answers that look right. Each has its own explanation, and none of them passes. */
  mistakes?: Record<MistakeId, Check>;
  /** A rule whose loss of data is part of the task. Otherwise only the risk `none` passes. */
  tolerates?: RuleId;
  frees?: Setting;
  /** Where the running job has to copy a value, the Java that does so. */
  jobCode?: string;
  /** One right answer among many. Where it differs from `start` is the editor to change. */
  solution: Scenario;
}

export function lesson<GoalId extends string, MistakeId extends string = never>(
  definition: Lesson<GoalId, MistakeId>,
): Lesson<GoalId, MistakeId> {
  return definition;
}
