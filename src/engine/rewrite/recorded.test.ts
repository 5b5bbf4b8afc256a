import { expect, test } from "vitest";
import { readContainer } from "../avro/container";
import { readScenario } from "../format/scenario";
import { loadCases, reportOf } from "../testing/cases";
import { stringifyJson } from "../util/json";
import { registryRoute } from "./registry-route";
import { run, transcoded } from "./testing/run";

test("bytes to bytes gives what Java Avro wrote, and gives up where it threw", () => {
  let compared = 0;
  for (const { id, scenario, expect: recorded } of loadCases("registry-avro.jsonl")) {
    const records = (recorded.records ?? []).filter(({ bytesBefore }) => bytesBefore);
    if (records.length === 0) continue;
    const { transcoder } = registryRoute(readScenario(scenario));
    for (const { bytesBefore, bytesAfter, error } of records) {
      if (bytesAfter === undefined && !error) continue;
      expect(transcoded(transcoder, Buffer.from(bytesBefore, "hex")), id).toBe(bytesAfter);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(1000);
});

test.each([
  ["state-pojo", 560],
  ["state-avro", 200],
  ["state-lombok-typeinfo", 5],
  ["state-releases", 180],
  ["registry-avro", 1500],
])(
  "%s: the records that are written are those of the report, and no other",
  async (file, fewestRecords) => {
    let compared = 0;
    for (const recorded of loadCases(`${file}.jsonl`)) {
      const { id, scenario } = recorded;
      const report = await reportOf(recorded);
      if (!scenario.records || report.verdict === "invalid") continue;
      const { refusal, lines, notices } = await run(scenario, scenario.records);
      const afters = report.records.map(({ after }) => after).filter((it) => it !== undefined);
      if (refusal) expect(afters, id).toEqual([]);
      if (refusal) continue;
      const faults = notices.filter(({ status }) => status !== "warning");
      expect(lines.length + faults.length, id).toBe(report.records.length);
      const known = afters.map(stringifyJson).filter((line) => !line.includes('"@computed"'));
      // One record can fail the restore of all, or the checkpoint after it.
      if (report.risk === "fails" && report.kind === "state") {
        if (afters.length < report.records.length) expect(faults, id).not.toEqual([]);
      } else {
        expect(lines, id).toEqual(known);
        compared += lines.length;
      }
    }
    expect(compared).toBeGreaterThanOrEqual(fewestRecords);
  },
);

test("Avro state gives the same records from a container as from JSON Lines", async () => {
  let compared = 0;
  for (const { id, scenario, expect: recorded } of loadCases("state-avro.jsonl")) {
    if (recorded.old?.serializers?.[""] !== "AvroSerializer" || !scenario.records) continue;
    const asLines = await run(scenario, scenario.records);
    if (asLines.refusal) continue;
    const packed = await run({ ...scenario, new: scenario.old }, scenario.records, "avro");
    if (packed.refusal || packed.notices.length > 0) continue;
    const fromBytes = await run(scenario, packed.bytes);
    const fromText = await run(scenario, scenario.records, "avro");
    expect(await readContainer(fromBytes.bytes), id).toEqual(await readContainer(fromText.bytes));
    expect(fromBytes.notices.length, id).toBe(asLines.notices.length);
    compared++;
  }
  expect(compared).toBeGreaterThan(100);
});
