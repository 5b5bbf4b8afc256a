import { expect, test } from "vitest";
import { departures, loadCases, reportOf } from "../testing/cases";

const cases = loadCases("registry-avro.jsonl");

test.each(cases)("$id has the pairs, records and bytes of Java Avro", async (recorded) => {
  expect(departures(recorded, await reportOf(recorded))).toEqual([]);
});

test("no recorded case is called safer than its check and its records show", async () => {
  for (const recorded of cases) {
    const { id } = recorded;
    const report = await reportOf(recorded);
    if (report.verdict === "invalid") {
      expect(report.diagnostics[0].id, id).not.toBe("engine/internal-error");
      continue;
    }
    for (const pair of report.pairs) if (!pair.compatible) expect(pair.risk, id).toBe("fails");
    if (report.records.some(({ status }) => status === "fails")) {
      expect(report.open.risk, id).toBe("fails");
    }
  }
});

test.each(loadCases("registry-client.jsonl"))("the registry's client: $id", async (recorded) => {
  expect(departures(recorded, await reportOf(recorded))).toEqual([]);
});
