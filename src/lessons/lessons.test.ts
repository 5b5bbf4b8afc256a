import { describe, expect, test } from "vitest";
import { LESSON_IDS, LESSONS, lessonsIn, TRACK_IDS } from ".";
import { readScenario } from "../engine";
import { evaluate } from "../engine/testing/engine";
import { judge } from "./judge";

async function passes(lesson, scenario) {
  const report = await evaluate(scenario);
  expect(report.verdict, JSON.stringify(report.diagnostics)).not.toBe("invalid");
  return judge(lesson, { scenario, report: { ...report, records: [] } }).passes;
}

function repeatPrevious({ versions }) {
  return versions.with(-1, versions.at(-2));
}

/** The ways of taking the change back. */
function undoings(scenario) {
  if (scenario.kind === "registry") return [{ ...scenario, versions: repeatPrevious(scenario) }];
  if (scenario.kind === "state") {
    const sides = [scenario.old, { ...scenario.new, files: scenario.old.files }];
    return sides.map((side) => ({ ...scenario, new: side }));
  }
  const subjects = scenario.subjects?.map((each) => ({ ...each, versions: repeatPrevious(each) }));
  const unchanged = { ...scenario, subjects, newCatalog: undefined };
  return [undefined, scenario.old].map((text) => ({ ...unchanged, new: text }));
}

/** The solution's new side, with its text edited. */
function edited({ solution }, from, to) {
  const [file] = solution.new.files;
  expect(file.text).toContain(from);
  const files = [{ ...file, text: file.text.replace(from, to) }];
  return { ...solution, new: { ...solution.new, files } };
}

describe.each(Object.entries(LESSONS))("%s", (_id, lesson) => {
  test("states the engine's answer", async () => {
    const report = await evaluate(lesson.start);
    expect(report.findings?.map(({ rule }) => rule) ?? report.diagnostics).toContain(lesson.rule);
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
    for (const undone of [lesson.start, lesson.solution].flatMap(undoings)) {
      expect(await passes(lesson, undone)).toBe(false);
    }
  });
});

test.each([
  ["add-field", 'tier = "basic";', 'tier; public Member() { tier = "basic"; }'],
  ["rename-field", "double total;", "double getTotal() { return amount; }"],
  ["change-type", "long allViews", "Long moreViews"],
  ["under-kryo", "int games() { return wins + losses; }", "transient int games;"],
  [
    "stay-a-pojo",
    "public long cents;",
    "private long cents; public long getCents() { return cents; } public void setCents(long c) { cents = c; }",
  ],
  ["avro-default", '"string",\n      "default": "unknown"', '["null", "string"], "default": null'],
])("%s is passed by another right answer", async (id, from, to) => {
  expect(await passes(LESSONS[id], edited(LESSONS[id], from, to))).toBe(true);
});

test("a comment meets no goal", async () => {
  const lesson = LESSONS["under-kryo"];
  expect(await passes(lesson, edited(lesson, "public int games", "// games"))).toBe(false);
});

test("changing the past or the question does not pass", async () => {
  const { "change-type": retype, "change-key": key, backward } = LESSONS;
  expect(await passes(retype, { ...retype.start, old: retype.start.new })).toBe(false);
  const asValue = { ...edited(key, "transient ", ""), role: "value" };
  expect(await passes(key, asValue)).toBe(false);
  expect(await passes(backward, { ...backward.start, mode: "FORWARD" })).toBe(false);
});

test("no two tracks share an id", () => {
  expect(TRACK_IDS.flatMap(lessonsIn)).toEqual(LESSON_IDS);
});
