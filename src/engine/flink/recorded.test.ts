import { beforeAll, describe, expect, test } from "vitest";
import { departures, loadCases, reportOf } from "../testing/cases";
import { evaluate } from "../testing/engine";

const FILES = [
  "state-pojo",
  "state-lombok-typeinfo",
  "state-avro",
  "state-releases",
  "state-combinations",
];

/** Cases whose values the engine does not claim to know. They have their own tests, at the end. */
const isUnpredicted = ({ id }) => /^combined\/(garbled|computed)\//.test(id);

const exceptionClass = (text) => text?.split(":")[0];

/** Whether a value that was typed in is missing from, or differs in, what Flink gave back. */
function lostValue(before, after) {
  if (typeof before !== "object" || before === null)
    return before !== null && String(before) !== String(after);
  return Object.entries(before).some(([key, value]) => lostValue(value, after?.[key]));
}

const predictedCases = (file) => loadCases(`${file}.jsonl`).filter((each) => !isUnpredicted(each));

test.each(FILES.flatMap(predictedCases))("$id is what Flink did", async (recorded) => {
  expect(departures(recorded, await reportOf(recorded))).toEqual([]);
});

describe.each(FILES)("%s", (file) => {
  const cases = predictedCases(file);
  const reports = new Map();
  beforeAll(async () => {
    for (const recorded of cases) reports.set(recorded, await reportOf(recorded));
  });

  const idsWhere = (isWrong) =>
    cases.filter((each) => isWrong(each, reports.get(each))).map(({ id }) => id);

  test("no case in which Flink failed or lost a value has risk none", () => {
    const wronglySafe = idsWhere(({ expect: recorded, scenario }, report) => {
      const failed =
        ["incompatible", "unverifiable"].includes(recorded.verdict) ||
        recorded.records?.some(({ error }) => error);
      // Avro renames by alias and wraps unions, so its values are compared in its own tests.
      const isJava = scenario.old.files.every(({ name }) => name.endsWith(".java"));
      const neverStored = report.findings.filter(({ rule }) => rule === "type/field-not-listed");
      const stored = (value) =>
        neverStored.reduce((rest, { path }) => ({ ...rest, [path]: null }), value);
      const lost =
        isJava && report.records.some(({ before, after }) => lostValue(stored(before), after));
      return (failed || lost) && report.risk === "none";
    });
    expect(wronglySafe).toEqual([]);
  });

  test("without its records a case gets an answer, and no risk turns into none", async () => {
    const differences = [];
    for (const each of cases) {
      const report = await evaluate({ ...each.scenario, records: undefined });
      const typed = reports.get(each);
      const isSafer = report.risk === "none" && typed.risk !== "none";
      if (isSafer || (report.verdict === "invalid") !== (typed.verdict === "invalid")) {
        differences.push(each.id);
      }
    }
    expect(differences).toEqual([]);
  });

  test("untouched Kryo-free code on one release has risk none", async () => {
    const alarms = [];
    for (const { id, scenario, expect: recorded } of cases) {
      if (Object.values(recorded.old.serializers).includes("KryoSerializer")) continue;
      // A factory for another class leaves Flink unable to read even what it has just written.
      const isUntouched = JSON.stringify(scenario.old) === JSON.stringify(scenario.new);
      if (isUntouched && recorded.records?.some(({ error }) => error)) continue;
      const { risk } = await evaluate({ ...scenario, new: scenario.old });
      if (risk !== "none") alarms.push(id);
    }
    expect(alarms).toEqual([]);
  });

  test("the restore stops with the exception that Flink threw, and a finding names it", () => {
    const differences = cases.flatMap((each) => {
      if (each.expect.verdict !== "incompatible") return [];
      const { steps, findings } = reports.get(each);
      // Kryo 5 makes something else of Kryo 2's bytes each time, so no exception can be promised.
      if (
        findings?.some(
          ({ rule }) => rule === "kryo/version-changed" || rule === "release/collection-serializer",
        )
      ) {
        if (steps.some(({ id, status }) => id === "read" && status === "uncertain")) return [];
      }
      const thrown = steps?.find(({ status }) => status === "fails")?.exception;
      const isNamed = findings?.some(({ exception }) => exception === thrown);
      const isRight = exceptionClass(thrown) === exceptionClass(each.observed.exception) && isNamed;
      return isRight ? [] : [`${each.id}: ${thrown}, not ${each.observed.exception}`];
    });
    expect(differences).toEqual([]);
  });
});

describe("what the engine does not predict", () => {
  const cases = loadCases("state-combinations.jsonl").filter(isUnpredicted);
  const named = (group) => cases.filter(({ id }) => id.includes(group));

  test.each(named("/garbled/"))("$id is a risk, and no value is made up", async (recorded) => {
    const { risk, records, old } = await evaluate(recorded.scenario);
    expect(["unknown", "fails"]).toContain(risk);
    expect(old.serializers).toEqual(recorded.expect.old.serializers);
    expect(records[0].status).toBe("unknown");
  });

  test.each(named("/computed/"))("$id has Flink's value, or says computed", async (recorded) => {
    const { verdict, records } = await evaluate(recorded.scenario);
    const known = Object.entries(records[0].after).filter(([, value]) => !value["@computed"]);
    expect(verdict).toBe(recorded.expect.verdict);
    expect(recorded.expect.records[0].after).toMatchObject(Object.fromEntries(known));
  });
});

test("a class that inherits a factory fails without records too, and no object of it is stored", async () => {
  const { scenario, expect: recorded } = loadCases("state-combinations.jsonl").find(
    ({ id }) => id === "combined/type-info/inherited-factory",
  );
  const generated = await evaluate({ ...scenario, records: undefined });
  expect(generated).toMatchObject({ verdict: recorded.verdict, risk: "fails" });
  // The recorder cannot write this one: Flink 2.2 throws `StackOverflowError`.
  const typed = await evaluate({ ...scenario, records: '{"rush": {"id": 1}}' });
  expect(typed.diagnostics).toMatchObject([{ id: "state/subclass-not-writable" }]);
});
