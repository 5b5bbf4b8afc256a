import type { Scenario } from "../engine/format/scenario";
import { isLessonId, LESSONS } from ".";
import type { Attempt, Check, Evaluate, Lesson, Outcome, Setting } from "./lesson";

export interface Judgement {
  /** Whether the past and the settings are as the lesson gave them. */
  keepsGivens: boolean;
  /** Whether the engine's answer is as good as the lesson asks. */
  isSafe: boolean;
  metGoals: string[];
  mistakes: string[];
  /** Whether a goal is unmet only because the learner's code could not be run. */
  hasUnrunCode: boolean;
  passes: boolean;
}

/** Judges a scenario by the lesson that it names. */
export async function judgeAttempt(
  scenario: Scenario,
  evaluate: Evaluate,
): Promise<Judgement | undefined> {
  const { lesson = "" } = scenario;
  return isLessonId(lesson) ? judge(LESSONS[lesson], scenario, evaluate) : undefined;
}

/**
 * Judges by what happens to the records, never by likeness to the solution, so that any right
 * answer passes. Gives nothing while the scenario has an error.
 */
export async function judge(
  lesson: Lesson,
  edited: Scenario,
  evaluate: Evaluate,
): Promise<Judgement | undefined> {
  const { start, frees, tolerates } = lesson;
  const scenario = withDefaultView(edited);
  const report = await evaluate(scenario);
  if (report.verdict === "invalid") return undefined;

  const keepsGivens = fingerprint(scenario, frees) === fingerprint(start, frees);
  const isTolerable = report.findings.every(
    ({ risk, rule }) => risk === "none" || rule === tolerates,
  );
  const isSafe = report.risk === "none" || (report.risk === "changes-data" && isTolerable);
  const attempt = { scenario, report, evaluate };
  const goals = await outcomesOf(lesson.goals, attempt);
  const metGoals = idsWith(true, goals);
  const mistakes = idsWith(true, await outcomesOf(lesson.mistakes ?? {}, attempt));
  return {
    keepsGivens,
    isSafe,
    metGoals,
    mistakes,
    hasUnrunCode: idsWith("not-run", goals).length > 0,
    passes: keepsGivens && isSafe && metGoals.length === goals.size && mistakes.length === 0,
  };
}

/** The learner's own sample records, and the pair of versions in view, are no part of the answer. */
function withDefaultView(edited: Scenario): Scenario {
  const scenario = { ...edited, records: undefined };
  return scenario.kind === "registry" ? { ...scenario, pair: undefined } : scenario;
}

async function outcomesOf(
  checks: Record<string, Check>,
  attempt: Attempt,
): Promise<Map<string, Outcome>> {
  const outcomes = new Map<string, Outcome>();
  for (const [id, check] of Object.entries(checks)) outcomes.set(id, await check(attempt));
  return outcomes;
}

function idsWith(outcome: Outcome, outcomes: Map<string, Outcome>): string[] {
  return [...outcomes.keys()].filter((id) => outcomes.get(id) === outcome);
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
    const past = [old.files.map(({ text }) => text), old.savepoint, old.flink];
    return [past, release, sides, role, backend];
  }
  const level = freed === "level" ? undefined : scenario.mode;
  if (scenario.kind === "registry") return [earlierTexts(scenario), level];
  return [scenario.catalog, scenario.old, (scenario.subjects ?? []).map(earlierTexts), level];
}

function earlierTexts({ versions }: { versions: { text: string }[] }): string[] {
  return versions.slice(0, -1).map(({ text }) => text);
}
