import { describe, expect, test } from "vitest";
import { departures, loadCases } from "../testing/cases";
import { evaluate } from "../testing/engine";

const FILES = ["state-pojo", "state-lombok-typeinfo", "state-avro", "state-releases"];

const exceptionClass = (text) => text?.split(":")[0];

/** Whether a value that was typed in is missing from, or differs in, what Flink gave back. */
function lostValue(before, after) {
  if (typeof before !== "object" || before === null)
    return before !== null && String(before) !== String(after);
  return Object.entries(before).some(([key, value]) => lostValue(value, after?.[key]));
}

describe.each(FILES)("%s", async (file) => {
  const cases = loadCases(`${file}.jsonl`);
  const reports = new Map();
  for (const recorded of cases) reports.set(recorded, await evaluate(recorded.scenario));

  const idsWhere = (isWrong) =>
    cases.filter((each) => isWrong(each, reports.get(each))).map(({ id }) => id);

  test("every report is what Flink did", () => {
    const differences = cases.flatMap((each) =>
      departures(each, reports.get(each))
        .slice(0, 2)
        .map((text) => `${each.id} ${text}`),
    );
    expect(differences).toEqual([]);
  });

  test("no case in which Flink failed or lost a value has risk none", () => {
    const wronglySafe = idsWhere(({ expect: recorded, scenario }, report) => {
      const failed =
        ["incompatible", "unverifiable"].includes(recorded.verdict) ||
        recorded.records?.some(({ error }) => error);
      // Avro renames by alias and wraps unions, so its values are compared in its own tests.
      const isJava = scenario.old.files.every(({ name }) => name.endsWith(".java"));
      const lost = isJava && report.records.some(({ before, after }) => lostValue(before, after));
      return (failed || lost) && report.risk === "none";
    });
    expect(wronglySafe).toEqual([]);
  });

  test("untouched Kryo-free code on one release has risk none", async () => {
    const alarms = [];
    for (const { id, scenario, expect: recorded } of cases) {
      if (Object.values(recorded.old.serializers).includes("KryoSerializer")) continue;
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
