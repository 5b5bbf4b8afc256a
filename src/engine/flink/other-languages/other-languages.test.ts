import { expect, test } from "vitest";
import { order } from "../../rules/java-examples";
import { ask, refusal, rulesOf } from "../testing/ask";

const KRYO = "data class Visit(val page: String)";
const POJO = 'data class Visit(var page: String = "")';

test.each([
  [KRYO, "data class Visit(val page: String, val hits: Int)", "unknown"],
  [KRYO, POJO, "fails"],
  [POJO, 'data class Visit(var page: String = "", var hits: Int)', "fails"],
  [POJO, "data class Visit(var page: Int = 0)", "fails"],
  [KRYO, "// a note\ndata class Visit(\n  val page: String\n)", "none"],
  ["case class Visit(page: String)", "case class Visit(page: Int)", "unknown"],
])("%s → %s is %s", async (before, after, risk) => {
  expect((await ask(before, after)).risk).toBe(risk);
});

test("another release is not called safe", async () => {
  const report = await ask(KRYO, KRYO, { old: { flink: "1.20" } });
  expect(rulesOf(report)).toContain("language/not-analysed");
});

test("commas inside types, defaults and annotations do not cut a parameter", async () => {
  const text = `data class Visit(
    @field:Named("a, b") val counts: Map<String, Int> = mapOf(1 to 2, 3 to 4),
    val isBig: Boolean = LIMIT > 9,
    val onEnd: (Int, Int) -> Unit,
  )`;
  const { fields } = await ask(text, text);
  expect(fields.children.map((row) => `${row.new.name}: ${row.new.type}`)).toEqual([
    "counts: Map<String, Int>",
    "isBig: Boolean",
    "onEnd: (Int, Int) -> Unit",
  ]);
});

test.each([
  ["data class Visit(val page: String,", "java/unclosed"],
  [order(), "state/mixed-languages"],
  ["", "state/no-type"],
])("against %j it is refused", async (after, id) => {
  expect((await refusal(KRYO, after)).id).toBe(id);
});
