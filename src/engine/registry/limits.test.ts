import { describe, expect, test } from "vitest";
import { engine, evaluate } from "../testing/engine";

const history = (texts, records?) => ({
  version: 1,
  kind: "registry",
  versions: texts.map((text) => ({ text })),
  records,
});
const state = (texts) => {
  const [before, after] = texts.map((text) => ({ files: [{ name: "R.avsc", text }] }));
  return { version: 1, kind: "state", old: before, new: after };
};
const answerTo = async (scenario) => {
  const { verdict, diagnostics } = await evaluate(scenario, { fixes: true });
  return verdict === "invalid" ? diagnostics[0].id : verdict;
};

function nest(levels, innermost, wrap) {
  let text = innermost;
  for (let level = levels - 1; level >= 0; level--) text = wrap(text, level);
  return text;
}

const record = (type, level) =>
  `{"type": "record", "name": "R${level}", "fields": [{"name": "a", "type": ${type}}]}`;
const optional = (type, level) => record(`["null", ${type}]`, level);
const array = (type, level) =>
  level === 0 ? record(type, 0) : `{"type": "array", "items": ${type}}`;

describe.each([
  ["records", record],
  ["optional records", optional],
  ["arrays", array],
])("%s defined inside each other", (_, wrap) => {
  const pair = (levels) => ['"int"', '"float"'].map((leaf) => nest(levels, leaf, wrap));

  test("work 256 deep", async () => {
    expect(await answerTo(history(pair(256)))).toBe("accepted");
    expect(await answerTo(state(pair(256)))).toBe("migrated");
  });

  test.each([257, 1200, 20_000])("are refused %i deep", async (levels) => {
    expect(await answerTo(history(pair(levels)))).toBe("limit/depth");
    expect(await answerTo(state(pair(levels)))).toBe("limit/depth");
  });
});

test("a record may be 256 deep with all its unions wrapped, and no deeper", async () => {
  const schema = "record R { R? a; }";
  const line = (levels) => nest(levels - 1, '{"a": null}', (inner) => `{"a": {"R": ${inner}}}`);
  const { records } = await evaluate(history([schema], `${line(256)}\n${line(257)}`));
  expect(records.map(({ status, error }) => error?.id ?? status)).toEqual(["same", "limit/depth"]);

  const rewriter = await engine.prepareRewriter(history([schema]));
  const pass = async (chunks, format) => {
    const outputs = [];
    for await (const { output } of rewriter.rewrite(chunks, format)) outputs.push(output);
    return outputs;
  };
  const container = await pass([Buffer.from(line(256))], "avro");
  const lines = await pass(await pass(container, "avro"), "jsonl");
  expect(String(Buffer.concat(lines))).toBe(`${line(256).replaceAll(" ", "")}\n`);
});

test("a property as deep as a schema's JSON may go is carried along", async () => {
  const deep = nest(1270, "0", (inner) => `{"a": ${inner}}`);
  const schema = record(`{"type": "int", "note": ${deep}}`, 0);
  expect(await answerTo(history([schema, schema]))).toBe("accepted");
});

test("large unions with no names in common are refused for that, not for their size", async () => {
  const union = (prefix, length) => {
    const branches = Array.from({ length }, (_, at) => `${prefix}${at}`).map(
      (name) =>
        `{"type": "record", "name": "${name}", "fields": [{"name": "${name}", "type": "int"}]}`,
    );
    return record(`[${branches.join()}]`, 0);
  };
  expect(await answerTo(history([union("A", 300), union("B", 300)]))).toBe("rejected");
  expect(await answerTo(history([union("A", 3000), union("B", 3000)]))).toBe("avro/too-many-pairs");
});
