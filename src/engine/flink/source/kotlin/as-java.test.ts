import { expect, test } from "vitest";
import { ask, edit, rulesOf } from "../../testing/ask";

const VISIT = `package com.acme
import java.time.Instant

enum class Phase { OPEN, SHUT }

/** One visit. */
data class Visit(
  var page: String = "", // its address
  var hits: Long? = 1,
  var tags: MutableMap<String, Int> = mutableMapOf(),
  var phase: Phase = Phase.OPEN,
) : java.io.Serializable {
  var seen: Instant? = null
}`;

test("a class of POJO shape is judged as the Java that it compiles to", async () => {
  const next = edit(VISIT, "  var seen", "  var score: Int = 7\n  var seen");
  const { verdict, risk, records, fields, old } = await ask(VISIT, next);
  expect({ verdict, risk }).toEqual({ verdict: "migrated", risk: "none" });
  expect(old.serializers).toMatchObject({ "": "PojoSerializer", hits: "LongSerializer" });
  expect(records[0].after.score).toBe(7);
  const named = fields.children.map(({ new: { range } }) => next.slice(range.start, range.end));
  expect(named).toEqual(["page", "hits", "tags", "phase", "score", "seen"]);
});

test.each([
  ["hits: Long? = 1", "hits: Int = 1", "pojo/field-retyped"],
  ["var page", "var url", "pojo/field-renamed"],
  [", SHUT", "", "enum/constant-removed"],
])("%s → %s", async (from, to, rule) => {
  expect(rulesOf(await ask(VISIT, edit(VISIT, from, to)))).toContain(rule);
});

test("a property that starts with `is` makes it no POJO on Flink 1", async () => {
  const text = "data class Door(var isOpen: Boolean = false)";
  const serializerOn = async (flink) =>
    (await ask(text, text, { both: { flink } })).old.serializers[""];
  expect([await serializerOn("1.20"), await serializerOn("2.0")]).toEqual([
    "KryoSerializer",
    "PojoSerializer",
  ]);
});

test("what it does not translate is not called safe", async () => {
  const next = edit(VISIT, "  var seen", "  @Transient var seen");
  expect(await ask(VISIT, next)).toMatchObject({ risk: "unknown" });
});
