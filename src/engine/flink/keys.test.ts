import { describe, expect, test } from "vitest";
import { field, record } from "../rules/avro-examples";
import { ask, edit, rulesOf } from "./testing/ask";

const AS_KEY = { role: "key" };
const FIELDS = "public String shop; public int till; public Kind kind; public int[] lanes;";
const KIND = "public enum Kind { A, B }";
const key = (hash, more = "") =>
  `public class Key { ${FIELDS} ${KIND} ${more} public int hashCode() { return ${hash}; } }`;
const lombok = (members) => `@Data public class Key { ${members} ${KIND} }`;

describe("a hash that differs between JVMs gets a warning", () => {
  test.each([
    [key("Objects.hash(shop, kind)"), "kind", "enum"],
    [key("kind == null ? 0 : this.kind.hashCode()"), "kind", "enum"],
    [key("getKind().hashCode()", "Kind getKind() { return kind; }"), "kind", "enum"],
    [key("Objects.hash(lanes)"), "lanes", "array"],
    [
      key("part.hashCode()", "public Part part; public static class Part { public int n; }"),
      "part",
      "identity",
    ],
    [`public record Key(String shop, List<Kind> kinds) { ${KIND} }`, "kinds", "enum"],
    ["public record Key(int[] lanes) {}", "lanes", "array"],
    [lombok("Kind kind; int[] lanes;"), "kind", "enum"],
  ])("%#: at %2$s", async (text, path, cause) => {
    const { findings } = await ask(text, text, AS_KEY);
    expect(findings).toMatchObject([{ rule: "key/hash-unstable", path, params: { cause } }]);
  });

  test.each([
    key("Objects.hash(shop, till)"),
    key("31 * kind.name().hashCode() + Arrays.hashCode(lanes)"),
    key("kind != null ? getKind().ordinal() : 0", "Kind getKind() { return this.kind; }"),
    lombok("String shop; @EqualsAndHashCode.Exclude Kind kind;"),
  ])("but not a stable one, %#", async (text) => {
    expect((await ask(text, text, AS_KEY)).findings).toEqual([]);
  });
});

describe("a hash that changes", () => {
  const inherited = `public class Key extends Base { public int hashCode() { return super.hashCode(); } }
    class Base { public int till; public int hashCode() { return till; } }`;
  const inheritedByLombok = `@Data @EqualsAndHashCode(callSuper = true) public class Key extends Base {}
    @Data class Base { int till; int lane; }`;

  test.each([
    ["other fields", key("Objects.hash(shop)"), "(shop)", "(shop, till)"],
    ["a constant", key("SEED * till", "static final int SEED = 31;"), "31", "37"],
    ["a helper", key("mix()", "int mix() { return till * 31; }"), "31", "37"],
    ["ordinals", key("kind.ordinal()"), "A, B", "B, A"],
    ["a record's order", "public record Key(int a, int b) {}", "int a, int b", "int b, int a"],
    ["Lombok's order", lombok("int a; int b;"), "int a; int b;", "int b; int a;"],
    ["a superclass", inherited, "return till", "return -till"],
    ["a superclass under Lombok", inheritedByLombok, "int till; int lane;", "int lane; int till;"],
  ])("through %s is in doubt", async (_, text, from, to) => {
    const report = await ask(text, edit(text, from, to), AS_KEY);
    expect(report.risk).toBe("unknown");
    expect(rulesOf(report)).toContain("key/hash-changed");
  });

  test("in layout and comments only is the same hash", async () => {
    const report = await ask(key("31*till"), key("31 /* prime */\n * till"), AS_KEY);
    expect(report.findings).toEqual([]);
  });
});

describe("dropping a field of a key", () => {
  const before = lombok("String shop; int till;");
  const after = lombok("String shop;");

  test("shows two keys that become one, with their bytes", async () => {
    const { verdict, keyCollision } = await ask(before, after, AS_KEY);
    const [first, second] = keyCollision;
    expect(verdict).toBe("incompatible");
    expect(first.bytesBefore).not.toBe(second.bytesBefore);
    expect(first.bytesAfter).toMatch(/^02/);
    expect(second.bytesAfter).toBe(first.bytesAfter);
  });

  test("does so for Avro too", async () => {
    const fields = [field("shop", "string"), field("till", "int")];
    const report = await ask(record("Key", fields), record("Key", fields.slice(0, 1)), AS_KEY);
    expect(report.keyCollision.map(({ after }) => Object.keys(after))).toEqual([
      ["shop"],
      ["shop"],
    ]);
  });

  test("really merges a map's keys on the heap", async () => {
    const report = await ask(before, after, { role: "map-key", backend: "heap" });
    expect(rulesOf(report)).toContain("key/map-keys-merge");
  });

  test("adding one merges nothing", async () => {
    expect((await ask(after, before, AS_KEY)).keyCollision).toBeUndefined();
  });
});
