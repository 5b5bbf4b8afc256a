import type { Report } from "../engine";
import type { InvalidReport } from "../engine/format/report";
import type { Risk } from "../engine/format/risk";
import type { Scenario } from "../engine/format/scenario";
import type { RuleId } from "../engine/rules/catalogue";

/** What the learner has in the editors, and what the engine makes of it. */
export interface Attempt {
  scenario: Scenario;
  /** On the page its `records` are empty, so no goal may rest on them. */
  report: Exclude<Report, InvalidReport>;
}

export type Goal = (attempt: Attempt) => boolean;

/** A setting that is part of the question, unless a lesson frees it. */
export type Setting = "release" | "level";

/** Predict, see, then edit. Its words are in each dictionary, under its id. */
export interface Lesson<GoalId extends string = string> {
  start: Scenario;
  /** The right prediction. A test holds it, and `rule`, to the engine's answer for `start`. */
  answer: Risk;
  rule: RuleId;
  /** What must hold besides a good answer. These keep an undone change from passing. */
  goals: Record<GoalId, Goal>;
  /** A rule whose loss of data is part of the task. Otherwise only the risk `none` passes. */
  tolerates?: RuleId;
  frees?: Setting;
  /** One right answer among many. Only the tests use it. */
  solution: Scenario;
}

export function lesson<GoalId extends string>(definition: Lesson<GoalId>): Lesson<GoalId> {
  return definition;
}
