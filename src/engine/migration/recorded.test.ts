import { expect, test } from "vitest";
import { stringifyJson } from "../util/json";
import { loadCases } from "../testing/cases";
import { engine } from "../testing/engine";

const REFUSALS = ["migration/not-keyed", "migration/underivable"];

/** Where Flink keeps every value by itself, a job has to keep the same. */
function keepsEveryValue({ verdict, records }) {
  return ["as-is", "reconfigured"].includes(verdict) && records.every(({ error }) => !error);
}

test.each([
  ["state-pojo.jsonl", 110],
  ["state-avro.jsonl", 40],
  ["state-lombok-typeinfo.jsonl", 1],
])(
  "every case of %s gets a job, whose preview agrees with Flink",
  { timeout: 300_000 },
  async (file, fewestCases) => {
    let compared = 0;
    for (const { id, scenario, expect: recorded } of loadCases(file)) {
      const job = await engine.migration(scenario);
      if (job.diagnostics) {
        expect.soft(REFUSALS, id).toContain(job.diagnostics[0].id);
        continue;
      }
      const previewed = stringifyJson(job.records.map(({ after }) => after));
      if (!keepsEveryValue(recorded) || previewed.includes("@computed")) continue;
      expect.soft(JSON.parse(previewed), id).toEqual(recorded.records.map(({ after }) => after));
      compared++;
    }
    expect(compared).toBeGreaterThanOrEqual(fewestCases);
  },
);
