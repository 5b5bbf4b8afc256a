import type { Scenario } from "../engine/format/scenario";
import type { Attempt, Lesson, Setting } from "./lesson";

export interface Judgement {
  /** Whether the past and the settings are as the lesson gave them. */
  keepsGivens: boolean;
  /** Whether the engine's answer is as good as the lesson asks. */
  isSafe: boolean;
  metGoals: string[];
  passes: boolean;
}

/** Judges by the result, never by likeness to the solution, so that any right answer passes. */
export function judge(lesson: Lesson, attempt: Attempt): Judgement {
  const { start, frees, tolerates } = lesson;
  const { risk, findings } = attempt.report;
  const keepsGivens = fingerprint(attempt.scenario, frees) === fingerprint(start, frees);
  const isTolerable = findings.every((each) => each.risk === "none" || each.rule === tolerates);
  const isSafe = risk === "none" || (risk === "changes-data" && isTolerable);
  const goals = Object.entries(lesson.goals);
  const metGoals = goals.filter(([, goal]) => goal(attempt)).map(([id]) => id);
  const passes = keepsGivens && isSafe && metGoals.length === goals.length;
  return { keepsGivens, isSafe, metGoals, passes };
}

/** A stray space or line break in the past is no change to it. */
function fingerprint(scenario: Scenario, freed?: Setting): string {
  return JSON.stringify(givensOf(scenario, freed), (_key, value: unknown) =>
    typeof value === "string" ? value.replace(/\s+/g, "") : value,
  );
}

/** What nobody could change in real life, such as the code that wrote the savepoint. */
function givensOf(scenario: Scenario, freed?: Setting): unknown[] {
  if (scenario.kind === "state") {
    const { old, new: next, role, backend } = scenario;
    const sides = [old, next].map(({ ttl = false, avroClass = "specific" }) => [ttl, avroClass]);
    const release = freed === "release" ? undefined : next.flink;
    return [old.files.map(({ text }) => text), old.flink, release, sides, role, backend];
  }
  const level = freed === "level" ? undefined : scenario.mode;
  if (scenario.kind === "registry") return [earlierTexts(scenario), level];
  return [scenario.catalog, scenario.old, (scenario.subjects ?? []).map(earlierTexts), level];
}

function earlierTexts({ versions }: { versions: { text: string }[] }): string[] {
  return versions.slice(0, -1).map(({ text }) => text);
}
