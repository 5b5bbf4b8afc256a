import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { loadCases } from "../testing/cases";
import { evaluate } from "../testing/engine";
import { rulesForException } from "./by-exception";
import { RULES } from "./catalogue";

const CASE_FILES = readdirSync(new URL("../../../e2e/cases", import.meta.url)).filter((name) =>
  /^(state|registry)-.*\.jsonl$/.test(name),
);

/** The recorder throws this itself, so no user meets it. */
const RECORDERS_OWN = "no restored key leads to";

/** What stopped the restore or a record, as Flink or Avro threw it. */
function exceptionsIn(observed = {}) {
  const byAvro = Object.values(observed).flatMap((release) => Object.values(release?.thrown ?? {}));
  const texts = [observed.exception, ...(observed.recordErrors ?? []), ...byAvro];
  return new Set(
    texts.filter((text) => /Exception|Error/.test(text ?? "") && !text.includes(RECORDERS_OWN)),
  );
}

test.each(CASE_FILES)("each exception recorded in %s finds its case's rule", async (fileName) => {
  const misses = [];
  for (const { id, scenario, observed } of loadCases(fileName)) {
    const exceptions = exceptionsIn(observed);
    if (exceptions.size === 0) continue;
    const report = await evaluate(scenario);
    if (report.verdict === "invalid") continue;
    const failing = [...report.findings, ...(report.open?.findings ?? [])]
      .filter(({ risk }) => risk === "fails" || risk === "unknown")
      .map(({ rule }) => rule);
    // Such as a record that is refused as input. The conformance tests hold the verdict.
    if (failing.length === 0) continue;
    for (const exception of exceptions) {
      if (rulesForException(exception).some((rule) => failing.includes(rule))) continue;
      misses.push(`${id}: ${exception.slice(0, 160)} is not among ${failing.join(", ")}`);
    }
  }
  expect(misses).toEqual([]);
});

test("what the planner says of a refused statement finds a statement's rule", () => {
  const errors = loadCases("statement-sql-more.jsonl")
    .filter((recorded) => recorded.expect.old?.plannable === false)
    .map(({ observed }) => observed.error);
  const unknown = errors.filter((it) => !rulesForException(it)[0]?.startsWith("statement/"));
  // An OVER on a former time attribute ends in an assertion that names no cause.
  expect(unknown).toEqual(["Type mismatch:"]);
});

test("the exception that a rule's example names finds that rule", async () => {
  for (const [id, { example }] of Object.entries(RULES)) {
    const { exception } = (await evaluate(example)).findings.find(({ rule }) => rule === id);
    if (exception) expect(rulesForException(exception), exception).toContain(id);
  }
});

test("a stack trace is searched by its cause, and not by its wrappers or frames", () => {
  const trace = `java.lang.IllegalArgumentException: Could not restore
\tat org.example.KryoExceptionMapper.map(KryoExceptionMapper.java:12)
Caused by: java.lang.IllegalStateException: Could not create a restore
  serializer for enum class com.example.Status.
\t... 14 more`;
  expect(rulesForException(trace)).toEqual(["enum/constant-removed"]);
});

test("the registry's refusal finds the rules of Avro's check", () => {
  const refusal = "Schema being registered is incompatible with an earlier schema; error code: 409";
  expect(rulesForException(refusal)).toContain("avro/missing-default");
});

test("ordinary words are no exception", () => {
  expect(rulesForException("rename a key field")).toEqual([]);
});
