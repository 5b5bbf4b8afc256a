import { describe, expect, test } from "vitest";
import { LESSON_IDS, LESSONS, lessonsIn, TRACK_IDS } from ".";
import { readScenario } from "../engine";
import { engine, evaluate } from "../engine/testing/engine";
import { judge } from "./judge";

async function passes(lesson, scenario) {
  return (await judge(lesson, scenario, evaluate)).passes;
}

function repeatPrevious({ versions }) {
  return versions.with(-1, versions.at(-2));
}

/** The ways of taking the change back. */
async function undoings(scenario) {
  if (scenario.kind === "registry") return [{ ...scenario, versions: repeatPrevious(scenario) }];
  if (scenario.old?.savepoint) {
    const { classes } = await engine.inspect(scenario);
    return [{ ...scenario, new: { ...scenario.new, files: classes } }];
  }
  if (scenario.kind === "state") {
    const sides = [scenario.old, { ...scenario.new, files: scenario.old.files }];
    return sides.map((side) => ({ ...scenario, new: side }));
  }
  const subjects = scenario.subjects?.map((each) => ({ ...each, versions: repeatPrevious(each) }));
  const unchanged = { ...scenario, subjects, newCatalog: undefined };
  return [undefined, scenario.old].map((text) => ({ ...unchanged, new: text }));
}

describe.each(Object.entries(LESSONS))("%s", (_id, lesson) => {
  test("states the engine's answer", async () => {
    const report = await evaluate(lesson.start);
    const rules = report.findings?.map(({ rule }) => rule) ?? report.diagnostics;
    if (lesson.rule) expect(rules).toContain(lesson.rule);
    expect(report.risk).toBe(lesson.answer);
  });

  test("is not passed at the start", async () => {
    expect(await passes(lesson, lesson.start)).toBe(false);
  });

  test("is passed by its solution, also as a draft gives that back", async () => {
    expect(await passes(lesson, lesson.solution)).toBe(true);
    const stored = readScenario(JSON.parse(JSON.stringify(lesson.solution)));
    expect(await passes(lesson, stored)).toBe(true);
  });

  test("is not passed by undoing the change", async () => {
    const ways = await Promise.all([lesson.start, lesson.solution].map(undoings));
    for (const undone of ways.flat()) {
      expect(await passes(lesson, undone)).toBe(false);
    }
  });
});

test("changing the past or the question does not pass", async () => {
  const { "change-type": retype, "change-key": key, backward } = LESSONS;
  expect(await passes(retype, { ...retype.start, old: retype.start.new })).toBe(false);
  const asValue = { ...key.solution, role: "value" };
  expect(await passes(key, asValue)).toBe(false);
  expect(await passes(backward, { ...backward.start, mode: "FORWARD" })).toBe(false);
});

test("the learner's own records and the pair in view do not count", async () => {
  const lesson = LESSONS["migration-rules"];
  const pair = { reader: 0, writer: 1 };
  expect(await passes(lesson, { ...lesson.solution, pair, records: "{}" })).toBe(true);
});

test("no two tracks share an id", () => {
  expect(TRACK_IDS.flatMap(lessonsIn)).toEqual(LESSON_IDS);
});
