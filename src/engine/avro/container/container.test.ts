import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../format/diagnostic";
import { evaluate } from "../../testing/engine";
import { fixtureBytes } from "../testing/fixtures";
import { readContainer } from "./index";

// Java Avro 1.12.1 wrote these: the same three records, in two blocks.
const file = (codec) => fixtureBytes(`containers/payments-${codec}.avro`);
const CODECS = ["null", "deflate", "snappy", "zstandard"];

test.each(CODECS)("the %s codec gives the schema and every record", async (codec) => {
  const { schemaText, recordsText, warnings } = await readContainer(file(codec));
  expect(warnings).toEqual([]);
  expect(recordsText.split("\n").slice(1)).toEqual([
    '{"id":9007199254740993,"payer":null,"amount":32230.93,"tags":[]}',
    '{"id":-3,"payer":null,"amount":-0.01,"tags":[]}',
    "",
  ]);
  const versions = [{ text: schemaText }];
  const report = await evaluate({ version: 1, kind: "registry", versions, records: recordsText });
  for (const { bytesBefore } of report.records) {
    expect(Buffer.from(file("null")).toString("hex")).toContain(bytesBefore);
  }
  expect(report.records.map(({ status }) => status)).toEqual(["same", "same", "same"]);
});

test("Python's deflate, which leaves bytes after each stream, gives every record", async () => {
  const { recordsText, warnings } = await readContainer(
    fixtureBytes("containers/python-deflate.avro"),
  );
  expect(warnings).toEqual([]);
  expect(recordsText).toMatchInlineSnapshot(`
    "{"probe":"north-0","kelvin":270}
    {"probe":"north-1","kelvin":271}
    {"probe":"north-2","kelvin":272}
    "
  `);
});

test("another codec still gives the schema", async () => {
  const { schemaText, warnings } = await readContainer(file("bzip2"));
  expect(schemaText).toContain('"name": "Payment"');
  expect(warnings).toMatchObject([{ id: "container/unknown-codec", params: { codec: "bzip2" } }]);
});

test("a file that is cut off gives its whole blocks", async () => {
  const { warnings } = await readContainer(file("deflate").subarray(0, -5));
  expect(warnings).toMatchObject([{ id: "container/cut-short", params: { records: 2 } }]);
});

test("a damaged file is read or refused, and nothing else", async () => {
  const damage = fc.tuple(fc.constantFrom(...CODECS), fc.nat(439), fc.nat(255), fc.boolean());
  const property = fc.asyncProperty(damage, async ([codec, at, byte, isCut]) => {
    const bytes = isCut ? file(codec).subarray(0, at) : file(codec).fill(byte, at, at + 1);
    const outcome = await readContainer(bytes).catch((error) => error);
    expect(outcome instanceof InputError || "recordsText" in outcome).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 600 });
});
