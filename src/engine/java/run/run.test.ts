import { expect, test } from "vitest";
import { order } from "../../rules/java-examples";
import { ask } from "../../flink/testing/ask";

// The values of the forms that are evaluated are among the recorded cases.

const restored = async (members) => (await ask(order(), order(members))).records[0].after;

test.each([
  ["long", "System.currentTimeMillis()"],
  ["String", "UUID.randomUUID().toString()"],
  ["Instant", "Instant.now()"],
  ["int", "Config.RETRIES + 1"],
  ["double", "true ? 1 : Math.random() * 2.0"],
  ["String", "Optional.empty().orElseGet(Ids::next)"],
])("%s x = %s is shown as computed", async (type, expression) => {
  const { findings, records } = await ask(order(), order(`public ${type} x = ${expression};`));
  expect(records[0].after.x).toEqual({ "@computed": expression });
  expect(records[0].bytesAfter).toBeUndefined();
  expect(findings[0].params).toMatchObject({ value: expression, isComputed: true });
});

test.each([
  "public int x = 1; { while (x < 9) x *= 2; }",
  "public int x = 1; { Registry.add(this); }",
  "public int x = 1; { if (Config.isOn()) x = 2; }",
  "public int x = 1; { try { reset(); } finally {} } void reset() { x = 0; }",
  "public List<String> x = new ArrayList<>(); { Config.fill(x); }",
  "static int next = 1; public int x = next++;",
  "public int x = f(99); static int f(int n) { return n < 2 ? n : f(n - 1) + f(n - 2); }",
  'static final List<String> D = new ArrayList<>(); static { D.add("a"); } public List<String> x = D;',
  "static int f(long n) { return 1; } static int f(Integer n) { return 2; } public int x = f(1);",
  "enum K { A; static K valueOf(int n) { return A; } } public K x = K.valueOf(1);",
  "static final int A = Order.B, B = A + 1; public int x = B;",
])("no value is made up after code that is not followed: %s", async (members) => {
  expect(Object.keys((await restored(members)).x)).toEqual(["@computed"]);
});

test("what such code does not touch keeps its value", async () => {
  const after = await restored("public int x = 1, y; { for (;;) y++; }");
  expect(after.x).toBe(1);
});
