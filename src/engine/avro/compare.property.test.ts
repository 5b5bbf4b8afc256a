import { expect, test } from "vitest";
import { allRows } from "../format/field-map";
import { stringifyJson } from "../util/json";
import { changeMarker } from "../format/mark-changes";
import { worstRisk } from "../format/risk";
import * as avro from "./index";
import { schema, sources } from "./testing/fixtures";
import { randomHistory } from "./testing/histories";
import { Decoder } from "./values/decode";

const pairs = Array.from({ length: 600 }, (_, seed) => {
  const { versions, records } = randomHistory(seed);
  const [writer, reader] = versions.map(({ text }) => schema(text));
  const values = avro.readAvroRecords(sources(records)[0], writer).map(({ value }) => value);
  return { seed: `seed ${seed}`, writer, reader, values, result: avro.compareAvro(writer, reader) };
});

function statusOf({ writer, reader, result }, value) {
  const read = result.read(value);
  if (read.error) return "fails";
  const views = [avro.viewAvroValue(writer, value, ""), avro.viewAvroValue(reader, read.value, "")];
  if (changeMarker(result.fields)(...views)) return "changed";
  const [before, after] = views.map((view) => recordBranches(view).join());
  return before === after ? "same" : "another branch";
}

function recordBranches({ members = [], items = [], wrapsUnion }) {
  const own = wrapsUnion && members[0].value.kind === "object" ? [members[0].key] : [];
  return [...own, ...[...items, ...members.map(({ value }) => value)].flatMap(recordBranches)];
}

test("a record that is generated to show a problem does show it", () => {
  for (const pair of pairs) {
    const statuses = pair.result.witnesses().map((value) => statusOf(pair, value));
    expect(statuses, pair.seed).not.toContain("same");
  }
  expect(pairs.filter(({ result }) => result.witnesses().length > 0).length).toBeGreaterThan(200);
});

test("whenever any record fails, the risk says so and a generated record fails too", () => {
  for (const pair of pairs) {
    if (!pair.values.some((value) => statusOf(pair, value) === "fails")) continue;
    expect(worstRisk(pair.result.findings), pair.seed).toBe("fails");
    const generated = pair.result.samples().map((value) => statusOf(pair, value));
    expect(generated, pair.seed).toContain("fails");
  }
});

test("the risk is `fails` only if the check or a generated record does", () => {
  for (const pair of pairs) {
    const { compatible, findings } = pair.result;
    const fails =
      !compatible || pair.result.samples().some((value) => statusOf(pair, value) === "fails");
    const isMisread = findings.some(({ rule }) => rule === "avro/branch-misread");
    if (!isMisread) expect(worstRisk(findings) === "fails", pair.seed).toBe(fails);
  }
});

test("the field map is as risky as the findings", () => {
  for (const { seed, result } of pairs) {
    expect(worstRisk(allRows(result.fields)), seed).toBe(worstRisk(result.findings));
  }
});

test("a schema reads itself unchanged, with nothing to report", () => {
  for (const { seed, writer, values } of pairs) {
    const json = avro.schemaToJson(writer, () => false);
    const twin = schema(stringifyJson(json));
    expect(avro.schemasIdentical(writer, twin), seed).toBe(true);
    const result = avro.compareAvro(writer, twin);
    expect(result.findings, seed).toEqual([]);
    for (const value of values) expect(result.read(value), seed).toEqual({ value });
  }
});

test("a value survives its bytes", () => {
  for (const { seed, writer, values } of pairs) {
    for (const value of values) {
      const decoder = new Decoder(avro.encodeAvroValue(writer, value, "").data);
      expect(decoder.value(writer, ""), seed).toEqual(value);
      expect(decoder.remaining, seed).toBe(0);
    }
  }
});
