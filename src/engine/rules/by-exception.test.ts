import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadCases } from "../testing/cases";
import { evaluate } from "../testing/engine";
import { ANYONES } from "../testing/exceptions";
import { rulesForException } from "./by-exception";
import { RULES } from "./catalogue";

const POJO = "api.java.typeutils.runtime.PojoSerializer@6b2fad11";
const KRYO = "api.java.typeutils.runtime.kryo.KryoSerializer@1f";
const AVRO = "formats.avro.typeutils.AvroSerializer (com.acme.Order)";
const TTL = "runtime.state.ttl.TtlStateFactory$TtlSerializer@79698539";

function refusal(old, next) {
  return `org.apache.flink.util.StateMigrationException: The new state serializer (org.apache.flink.${next}) must not be incompatible with the old state serializer (org.apache.flink.${old}).`;
}

test.each([
  [POJO, POJO, "pojo/field-retyped"],
  [POJO, KRYO, "pojo/became-kryo"],
  [KRYO, POJO, "pojo/left-kryo"],
  [POJO, TTL, "ttl/cannot-switch"],
  [TTL, AVRO, "ttl/cannot-switch"],
  [AVRO, AVRO, "avro/missing-default"],
  [POJO, AVRO, "type/serializer-changed"],
  [KRYO, "api.java.typeutils.runtime.NullableSerializer@1", "release/collection-serializer"],
])("a refusal of %s for %s finds %s first", (old, next, rule) => {
  expect(rulesForException(refusal(old, next))[0]).toBe(rule);
});

test("a refusal of two Avro serializers finds only Avro's rules", () => {
  const others = rulesForException(refusal(AVRO, AVRO)).filter((it) => !it.startsWith("avro/"));
  expect(others).toEqual([]);
});

test.each([
  ["READER_FIELD_MISSING_DEFAULT_VALUE", "avro/missing-default"],
  ["TYPE_MISMATCH", "avro/type-changed"],
  ["NAME_MISMATCH", "avro/name-mismatch"],
  ["FIXED_SIZE_MISMATCH", "avro/fixed-size-changed"],
  ["MISSING_ENUM_SYMBOLS", "avro/symbol-missing"],
  ["MISSING_UNION_BRANCH", "avro/branch-removed"],
  // Of a JSON Schema.
  ["PROPERTY_ADDED_TO_OPEN_CONTENT_MODEL", undefined],
])("the registry's error type %s finds %s first", (errorType, rule) => {
  const text = `Schema being registered is incompatible with an earlier schema for subject "orders-value", details: [{errorType:'${errorType}', description:'…'}]; error code: 409`;
  expect(rulesForException(text)[0]).toBe(rule);
});

// As the serializers of Flink 2.2.0 printed them.
test.each([
  ["record-constructor", "record/constructor-rejects"],
  ["pojo-constructor", "pojo/cannot-instantiate"],
  ["kryo-record-constructor", "kryo/code-changed"],
  ["kryo-underflow", "kryo/class-changed"],
])("the whole trace %s finds %s first, also inside JSON", (name, rule) => {
  const file = new URL(`../../../e2e/fixtures/stack-traces/${name}.txt`, import.meta.url);
  const trace = readFileSync(file, "utf8");
  expect(rulesForException(trace)[0]).toBe(rule);
  expect(rulesForException(JSON.stringify({ trace }))[0]).toBe(rule);
});

test.each([
  ["com.api.jsonata4java.expressions.EvaluateRuntimeException: Unknown function", "rule-error"],
  ["RuleConditionException: Expr failed: 'seats'", "rule-refuses-record"],
  ['AvroTypeException: Field "deck" content mismatch: Expected int.', "rule-result-misfits"],
])("a consumer's %s finds registry/%s first", (text, rule) => {
  expect(rulesForException(text)[0]).toBe(`registry/${rule}`);
});

test.each([
  "java.lang.IllegalArgumentException: unit is required",
  "java.io.EOFException\n\tat org.apache.kafka.common.network.NetworkReceive.readFrom(NetworkReceive.java:97)",
  "java.lang.ClassNotFoundException: org.postgresql.Driver\n\tat java.base/java.lang.Class.forName(Class.java:375)",
  "java.lang.OutOfMemoryError: Java heap space",
])("what no rule explains finds none: %s", (text) => {
  expect(rulesForException(text)).toEqual([]);
});

test("a mismatch of max parallelism finds no rule that is not about jobs", () => {
  const text =
    "java.lang.IllegalStateException: Failed to rollback to checkpoint/savepoint Checkpoint Metadata. Max parallelism mismatch between checkpoint/savepoint state and new program.";
  expect(rulesForException(text).filter((rule) => !rule.startsWith("job/"))).toEqual([]);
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
    if (!exception) continue;
    const found = rulesForException(exception);
    if (found.length > 0 || !ANYONES.test(exception)) expect(found, exception).toContain(id);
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
