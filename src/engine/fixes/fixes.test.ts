import { describe, expect, test } from "vitest";
import { applyEdits, editableSources } from "../index";
import { registryExample, stateExample } from "../rules/example";
import { evaluate } from "../testing/engine";

/** The edited text for each fix of a rule's finding, by the fix's title. */
async function fixesOf(scenario, rule) {
  const report = await evaluate(scenario, { fixes: true });
  const { fixes } = report.findings.find((finding) => finding.rule === rule);
  const texts = ({ edits }) => editableSources(applyEdits(scenario, edits)).map(({ text }) => text);
  return Object.fromEntries(fixes.map((fix) => [fix.title.id, texts(fix).join("--- \n")]));
}

const lines = (...texts) => `${texts.join("\n")}\n`;
const schema = (...fields) =>
  `{"type": "record", "name": "Order", "fields": [${fields.join(", ")}]}`;
const status = (symbols) =>
  `{"name": "status", "type": {"type": "enum", "name": "Status", "symbols": ${symbols}}}`;

describe("Java", () => {
  test("a field comes back in the class's own layout, with its import and comments kept", async () => {
    const before = lines(
      "import java.time.Instant;",
      "public class Order {",
      "\tpublic long id;",
      "\tpublic Instant paidAt;",
      "}",
    );
    const after = "package shop;\r\npublic class Order {\r\n\tpublic long id; // the key\r\n}\r\n";
    const fixes = await fixesOf(
      stateExample(`package shop;\n${before}`, after),
      "pojo/field-removed",
    );
    expect(fixes).toEqual({
      "fix/keep-field":
        "package shop;\r\nimport java.time.Instant;\r\npublic class Order {\r\n\tpublic long id; // the key\r\n\tpublic Instant paidAt;\r\n}\r\n",
    });
  });

  test("a package moves back, with the imports of it", async () => {
    const order = (name) =>
      lines(
        `package ${name};`,
        `import ${name}.Order.Line;`,
        "public class Order { public long id; public static class Line {} }",
      );
    const fixes = await fixesOf(
      stateExample(order("shop.model"), order("shop.state")),
      "pojo/class-renamed",
    );
    expect(fixes).toEqual({ "fix/restore-class-name": order("shop.model") });
  });

  test("a class that is gone comes back as a new file", async () => {
    const before = lines(
      "public class Order { public long id; public Kind kind; }",
      "enum Kind { WEB }",
    );
    const after = lines("public class Order { public long id; }");
    const report = await evaluate(stateExample(before, after), { fixes: true });
    expect(report.findings[0].fixes[0].edits).toEqual([
      { file: "Kind.java", start: 0, end: 0, text: "\nenum Kind { WEB }\n" },
    ]);
  });

  test("a Lombok builder keeps its constructor when the missing one is added", async () => {
    const visit = (annotations) =>
      lines("import lombok.*;", ...annotations, "public class Visit { private String page; }");
    const fixes = await fixesOf(
      stateExample(visit(["@Data"]), visit(["@Data @Builder"])),
      "pojo/became-kryo",
    );
    expect(fixes).toEqual({
      "fix/restore-pojo": visit(["@NoArgsConstructor", "@AllArgsConstructor", "@Data @Builder"]),
    });
  });

  test("a changed Kryo class is put back, and never made a POJO", async () => {
    const money = (more) =>
      `public class Money { public long cents; ${more} public Money(long c) {} }`;
    const report = await evaluate(stateExample(money(""), money("public int scale;")), {
      fixes: true,
    });
    expect(report.findings.flatMap(({ fixes }) => fixes.map(({ title }) => title.id))).toEqual([
      "fix/restore-class",
    ]);
  });

  test("a class is pinned to Kryo only where the new Kryo can read it", async () => {
    const seat = (access) => `${access} class Seat { public int row; }`;
    const flag =
      "public class Flag { private boolean isOn; public boolean isOn() { return isOn; } public void setOn(boolean on) {} }";
    const withinFlink1 = stateExample(seat(""), seat("public"), { both: { flink: "1.20" } });
    const toFlink2 = stateExample(flag, flag, { old: { flink: "1.20" } });
    expect(Object.keys(await fixesOf(withinFlink1, "pojo/left-kryo"))).toEqual(["fix/pin-kryo"]);
    expect(await fixesOf(toFlink2, "pojo/left-kryo")).toEqual({});
  });
});

describe("Avro", () => {
  test("a default goes on a line of its own, after the comment", async () => {
    const field = (rest) =>
      lines(
        '{"type": "record", "name": "Order", "fields": [',
        "  {",
        '    "name": "note",',
        `    "type": "string"${rest}`,
        "  }",
        "]}",
      );
    const fixes = await fixesOf(
      registryExample("BACKWARD", schema(), field(" // free text")),
      "avro/missing-default",
    );
    expect(fixes["fix/add-default"]).toBe(field(', // free text\n    "default": ""'));
  });

  test("an enum's default is offered only in the schema that reads", async () => {
    const [few, more] = [schema(status('["A"]')), schema(status('["A", "B"]'))];
    const backward = await fixesOf(registryExample("BACKWARD", more, few), "avro/symbol-missing");
    expect(Object.keys(backward)).toEqual(["fix/put-back-constants", "fix/add-enum-default"]);
    expect(await fixesOf(registryExample("FORWARD", few, more), "avro/symbol-missing")).toEqual({});
  });

  test("an alias that takes another field's value is removed", async () => {
    const [a, b] = [
      '{"name": "a", "type": "int", "default": 0}',
      (aliases) => `{"name": "b", "type": "int", "default": 0, "aliases": ${aliases}}`,
    ];
    const fixes = await fixesOf(
      registryExample("BACKWARD", schema(a), schema(a, b('["a"]'))),
      "avro/alias-takes-field",
    );
    expect(fixes).toEqual({ "fix/clear-aliases": schema(a, b("[]")) });
  });
});

test("fix all applies those that agree, and says what is left", async () => {
  const before = "public class Order { public long id; public String note; public Integer items; }";
  const after = "public class Order { public long id; public int items; }";
  const scenario = stateExample(before, after, { both: { flink: "1.20" }, new: { ttl: true } });
  const { fixAll } = await evaluate(scenario, { fixes: true });
  expect(fixAll.titles.map(({ id }) => id)).toEqual(["fix/restore-type", "fix/keep-field"]);
  expect(fixAll.remaining.map(({ rule }) => rule)).toEqual(["ttl/cannot-switch"]);
  expect(
    (await evaluate(applyEdits(scenario, fixAll.edits))).findings.map(({ rule }) => rule),
  ).toEqual(["ttl/cannot-switch"]);
});

test("without fixes, a report has none of their keys", async () => {
  const report = await evaluate(
    stateExample("public class A { public int a, b; }", "public class A { public int a; }"),
  );
  expect(report.findings.map((finding) => "fixes" in finding)).toEqual([false]);
});
