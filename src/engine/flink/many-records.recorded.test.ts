import { expect, test } from "vitest";
import { loadCases, reportOf } from "../testing/cases";
import { evaluate } from "../testing/engine";
import { stringifyJson } from "../util/json";
import { BATCH_SIZE } from "./report/many-records";

/** Ranges in the records move as the text is padded. */
function withoutOffsets({ records, diagnostics, ...rest }) {
  const unplaced = (list) => list.map((each) => ({ ...each, range: undefined }));
  return stringifyJson({ ...rest, records: unplaced(records), diagnostics: unplaced(diagnostics) });
}

test("records that are restored in batches get the report that they get together", async () => {
  const cases = ["state-pojo", "state-combinations", "state-avro"]
    .flatMap((file) => loadCases(`${file}.jsonl`))
    .filter(({ scenario }) => /^\{.*\n\{/.test(scenario.records ?? ""))
    // Every case in which a record can bear on the others, and some of the rest.
    .filter(({ line }, at) => /"error":true|@class|"incompatible"/.test(line) || at % 10 === 0);
  const differing = [];
  for (const recorded of cases) {
    const { id, scenario } = recorded;
    const records = scenario.records.replace(/^\{/gm, `{${" ".repeat(BATCH_SIZE)}`);
    const [whole, batched] = [await reportOf(recorded), await evaluate({ ...scenario, records })];
    if (withoutOffsets(whole) !== withoutOffsets(batched)) differing.push(id);
  }
  expect(cases.length).toBeGreaterThan(50);
  expect(differing).toEqual([]);
});
