import fc from "fast-check";
import { expect, test } from "vitest";
import { compareAvro, parseAvro, sampleAvroValue } from "../avro";
import { readContainer } from "../avro/container";
import { fixtureBytes } from "../avro/testing/fixtures";
import { Transcoder } from "../avro/transcode/transcoder";
import { Decoder } from "../avro/values/decode";
import { avroBytes } from "../avro/values/encode";
import { InputError } from "../format/diagnostic";
import { stringifyJson } from "../util/json";
import { evaluate } from "../testing/engine";
import { toHex } from "../util/bytes";
import { run, transcoded } from "./testing/run";

const history = (...texts) => ({
  version: 1,
  kind: "registry",
  versions: texts.map((text) => ({ text })),
});

test("whatever damaged bytes it takes, the decoder reads as the same value", () => {
  const record = (fields) => `enum E { A, B } record Inner { int i; } record R { ${fields} }`;
  const schemaOf = (text) => parseAvro([{ input: "old", fileIndex: 0, name: "", text }]).first;
  const writer = schemaOf(
    record("long a; E e; string? s; array<Inner> l; boolean b; R? r; map<long> gone; int n;"),
  );
  const reader = schemaOf(
    record('float n; array<Inner> l; string z = "z"; R? r; boolean b; bytes? s; E e; long a;'),
  );
  const comparison = compareAvro(writer, reader);
  const transcoder = new Transcoder(comparison.plan, writer);
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 });
  let taken = 0;
  const property = fc.property(fc.nat(2), damage, (variant, edits) => {
    const bytes = avroBytes(writer, sampleAvroValue(writer, variant));
    for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
    const fast = transcoded(transcoder, bytes);
    if (fast === undefined) return;
    taken++;
    const { value } = comparison.read(new Decoder(bytes).value(writer, ""));
    const reread = new Decoder(Buffer.from(fast, "hex")).value(reader, "");
    expect(toHex(avroBytes(reader, reread))).toBe(toHex(avroBytes(reader, value)));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(taken).toBeGreaterThan(500);
});

test.each(["null", "deflate", "snappy", "zstandard"])(
  "a %s container that comes a byte at a time keeps its records",
  async (codec) => {
    const file = fixtureBytes(`containers/payments-${codec}.avro`);
    const { schemaText, recordsText } = await readContainer(file);
    const { bytes } = await run(
      history(schemaText, schemaText),
      [...file].map((byte) => Uint8Array.of(byte)),
    );
    expect(await readContainer(bytes)).toMatchObject({ recordsText, warnings: [] });
    expect(String(bytes)).toContain(codec === "zstandard" ? "deflate" : codec);
  },
);

test("a damaged container is rewritten or refused, and nothing else", async () => {
  const file = (codec) => fixtureBytes(`containers/payments-${codec}.avro`);
  const { schemaText } = await readContainer(file("null"));
  const codecs = fc.constantFrom("null", "deflate", "snappy", "zstandard");
  const property = fc.asyncProperty(codecs, fc.nat(439), fc.nat(255), async (codec, at, byte) => {
    const bytes = file(codec).fill(byte, at, at + 1);
    const outcome = await run(history(schemaText, schemaText), bytes).catch((error) => error);
    expect(outcome instanceof InputError || "notices" in outcome).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test("a line that is an array is one record of a type that is written as an array", async () => {
  const nested = '{"type": "array", "items": {"type": "array", "items": "int"}}';
  const { lines } = await run(history(nested, nested), "[[],[]]\n[]\n[[1]]");
  expect(lines).toEqual(["[[],[]]", "[]", "[[1]]"]);
});

test.each([
  ["CRLF after a byte order mark", Buffer.from('\ufeff{"a":1}\r\n\r\n{"a":"x"}\r\n{"a":3}'), 3],
  ["UTF-16", Buffer.from('\ufeff{"a":1}\n{"a":"x"}\n{"a":3}\n', "utf16le"), 2],
  ["a first line that is cut off", '{"a":\n{"a":1}\n{"a":3}\n', 1],
  ["a pretty-printed array", '[\n  {"a":1},\n  {\n    "a":"x"\n  },\n  {"a":3}\n]\n', 4],
  ["an array that starts on its first line", '[{"a":1},\n{"a":"x"},\n{"a":3}]\n', 2],
  ["pretty-printed objects", '{\n  "a":1\n}\n{\n  "a":"x"\n}\n{\n  "a":3\n}\n', 5],
])("%s: the bad record is named by its line", async (name, input, line) => {
  const schema = "record R { int a; }";
  const { lines, notices } = await run(history(schema, schema), input);
  expect(lines).toEqual(['{"a":1}', '{"a":3}']);
  const encodings = name === "UTF-16" ? [{ error: { params: { encoding: "utf-16le" } } }] : [];
  expect(notices).toMatchObject([...encodings, { at: { line }, status: "invalid" }]);
});

const ids = Array.from({ length: 9000 }, (_, a) => a);

test.each([
  ["JSON Lines", (a) => `{"a": ${a}}\n`],
  ["lines that end in a carriage return", (a) => `{"a": ${a}}\r`],
  ["wrapped lines", (a) => `{"a":\n ${a}}\n`],
  ["pretty-printed objects", (a) => `{\n// a comment\n"a": ${a}\n}\r\n`],
  ["records after a fence", (a) => (a === 0 ? 'See:\n```json\n{"a": 0}\n```\n' : `{"a": ${a}}\n`)],
  ["records in comments", (a) => `/*\n{"a": -1}\n{"a": -2}\n*/\n{"a": ${a}}\n`],
])("%s are read in pieces as a report reads them whole", async (_, write) => {
  const schema = "record R { int a; }";
  const records = `${ids.map(write).join("")}{"a": "bad"}`;
  const { lines, notices } = await run(history(schema, schema), records);
  expect(lines).toEqual(ids.map((a) => `{"a":${a}}`));
  const faults = notices.filter(({ status }) => status !== "warning");
  expect(faults).toMatchObject([{ at: { line: records.split(/\r\n?|\n/).length } }]);

  const report = await evaluate({ ...history(schema, schema), records });
  expect(report.records.slice(0, -1).map(({ after }) => stringifyJson(after))).toEqual(lines);
});

const java = (text) => ({ format: "java", files: [{ name: "Order.java", text }] });

test.each([
  ["a string", 'public\u00a0String\u3000s = "a\u3000b";'],
  ["a string after a quote in a comment", '/* 5" */ public String s\u200b= "a\u3000b";'],
  ["a text block", 'public String s = """\n  a\u3000b""";'],
  ["a character", `public String s = "a" + '\u3000' + "b";`],
])("an odd space in %s is kept", async (_, field) => {
  const [before, after] = ["", field].map((it) =>
    java(`public class Order { public long id; ${it} }`),
  );
  const { lines } = await run({ version: 1, kind: "state", old: before, new: after }, '{"id":1}');
  expect(lines).toEqual(['{"id":1,"s":"a\u3000b"}']);
});

test.each([
  ["IDL", 'record\u00a0R {\u200b/* 5" */ string s =\u3000"a\u3000b"; string t; }'],
  [
    "JSON",
    '/* 5" */ {"type":\u00a0"record", "name": "R", "fields": [{"name": "s", "type": "string", "default":\u3000"a\u3000b"}, {"name": "t", "type": "string"}]}',
  ],
])("an odd space in a default in %s, or in a record, is kept", async (_, schema) => {
  const { lines } = await run(history(schema, schema), '\u00a0{"t":\u00a0"c\u00a0\\n"}');
  expect(lines).toEqual(['{"s":"a\u3000b","t":"c\u00a0\\n"}']);
});
