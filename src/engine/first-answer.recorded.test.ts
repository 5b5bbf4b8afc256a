import { expect, test } from "vitest";
import { loadCases } from "./testing/cases";
import { engine } from "./testing/engine";
import { stringifyJson } from "./util/json";

/** A subject's or a statement's own records bring warnings, which only listing them finds. */
function sampleOf(files) {
  const scenarios = files.flatMap((file) => loadCases(`${file}.jsonl`)).map((it) => it.scenario);
  return scenarios
    .filter((_, index) => index % 10 === 0)
    .map((scenario) =>
      scenario.kind === "state" ? scenario : { ...scenario, records: undefined },
    );
}

test.each([
  ["state-pojo", "state-lombok-typeinfo", "state-avro", "state-combinations", "state-jobs-more"],
  ["registry-avro", "registry-client", "registry-rules", "registry-drafts"],
  ["statement-sql", "statement-sql-more", "statement-confluent"],
])(
  "in %s and its like, the first answer is the whole report but for its records",
  async (...files) => {
    let listing = 0;
    for (const scenario of sampleOf(files)) {
      const whole = await engine.evaluate(scenario, { fixes: false });
      const first = await engine.evaluate(scenario, { fixes: false, records: false });
      const cut = whole.records ? { ...whole, records: [], newGroup: undefined } : whole;
      expect(stringifyJson(first)).toBe(stringifyJson(cut));
      if (whole.records?.length > 0) listing++;
    }
    expect(listing).toBeGreaterThanOrEqual(15);
  },
);
