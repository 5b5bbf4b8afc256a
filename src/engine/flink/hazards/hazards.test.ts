import { expect, test } from "vitest";
import { order } from "../../rules/java-examples";
import { ask } from "../testing/ask";

// Real Flink fails in both, but not in a way that a report can spell out record by record.

test("a new field that cannot hold what its factory creates fails", async () => {
  const factory = `public static class Tags extends TypeInfoFactory<List<String>> {
    public TypeInformation<List<String>> createTypeInfo(Type t, Map<String, TypeInformation<?>> p) {
      return Types.LIST(Types.STRING);
    }
  }`;
  const withField = (type) => order(`@TypeInfo(Tags.class) public ${type}<String> tags;`, factory);
  expect((await ask(order(), withField("Set"))).risk).toBe("fails");
  expect((await ask(order(), withField("List"))).risk).toBe("none");
});

test("a key whose equals ignores a field is a risk, though its hash is the same", async () => {
  const key = (test) =>
    order(
      "public int shop;",
      "public int hashCode() { return (int) id; }",
      `public boolean equals(Object o) { return o instanceof Order k && ${test}; }`,
    );
  const report = await ask(key("k.id == id && k.shop == shop"), key("k.id == id"), { role: "key" });
  expect(report.findings.map(({ rule }) => rule)).toContain("type/equality-changed");
});
