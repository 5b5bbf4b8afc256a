import { expect, test } from "vitest";
import { departures, loadCases } from "../testing/cases";
import { evaluate } from "../testing/engine";

const cases = loadCases("registry-avro.jsonl");

test("every case recorded from Java Avro gives the same pairs, records and bytes", async () => {
  const found = [];
  for (const recorded of cases) {
    const report = await evaluate(recorded.scenario);
    found.push(...departures(recorded, report).map((text) => `${recorded.id}${text}`));
  }
  expect(found).toEqual([]);
});

test("no recorded case is called safer than its check and its records show", async () => {
  for (const { id, scenario } of cases) {
    const report = await evaluate(scenario);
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
  expect(departures(recorded, await evaluate(recorded.scenario))).toEqual([]);
});
