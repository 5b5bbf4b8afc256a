import fc from "fast-check";
import { expect, test } from "vitest";
import { loadCases } from "./testing/cases";
import { evaluate } from "./testing/engine";
import { stringifyJson } from "./util/json";

// Java and Avro have no keyword case to vary. The same properties for SQL are beside its code.

/** A literal or a comment, which stays, or else a place at which any white space may stand. */
const KEPT_OR_GAP =
  /("""[^]*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\*[^]*?\*\/|\/\/.*\n?)|\s+|(?<=[;,{}()[\]])|(?=[;,{}()[\]])/g;

const SPACES = [" ", "\t", "\n", "\r\n", "\r", "\n\n    ", "\u00a0", "\u3000", "\u200b", "\ufeff"];
const COMMENTS = [
  ' /* 5" wide; */ ',
  " /* it's { 订单 */ ",
  " // class Old { int x; }\n",
  ' // "\r\n',
];

function relaidOut(text, gaps) {
  return text.replace(KEPT_OR_GAP, (_, kept) => kept ?? gaps.next().value);
}

function withLayout(scenario, gaps) {
  const relay = (file) => ({ ...file, text: relaidOut(file.text, gaps) });
  if (scenario.kind === "registry") return { ...scenario, versions: scenario.versions.map(relay) };
  const side = (each) => ({ ...each, files: each.files.map(relay) });
  return { ...scenario, old: side(scenario.old), new: side(scenario.new) };
}

async function answerTo(scenario) {
  const { verdict, risk, findings = [], records = [], diagnostics } = await evaluate(scenario);
  return {
    verdict,
    risk,
    findings: findings.map((it) => `${it.risk} ${it.rule} ${it.path}`),
    records: records.map(({ status, bytesAfter }) => `${status} ${bytesAfter}`),
    values: records.map(({ after = null }) => stringifyJson(after)).filter(isKnown),
    diagnostics: diagnostics.map(({ id }) => id),
  };
}

/** A value that only running the code would tell quotes that code, layout and all. */
const isKnown = (value) => !value.includes('"@computed"');

const gaps = fc.infiniteStream(fc.constantFrom(...SPACES, ...COMMENTS));

test.each([
  "state-pojo",
  "state-lombok-typeinfo",
  "state-combinations",
  "state-avro",
  "registry-avro",
])("%s: layout and comments never change an answer", async (file) => {
  const cases = new Map(loadCases(`${file}.jsonl`).map(({ id, scenario }) => [id, scenario]));
  const property = fc.asyncProperty(fc.constantFrom(...cases.keys()), gaps, async (id, stream) => {
    const scenario = cases.get(id);
    expect(await answerTo(withLayout(scenario, stream))).toEqual(await answerTo(scenario));
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("nor in Avro IDL", async () => {
  const idl = (fields) =>
    `namespace shop; schema Order; enum Size { S, M } = S; record Order { long id; ${fields} }`;
  const versions = [
    idl('string? note = null; decimal(9, 2) total; Size size = "M";'),
    idl('string @aliases(["note"]) memo = "a\u3000b"; decimal(9, 4) total; array<int> n = [1];'),
  ].map((text) => ({ text }));
  const scenario = { version: 1, kind: "registry", versions };
  const answer = await answerTo(scenario);
  expect(answer.findings).not.toEqual([]);
  const property = fc.asyncProperty(gaps, async (stream) => {
    expect(await answerTo(withLayout(scenario, stream))).toEqual(answer);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
