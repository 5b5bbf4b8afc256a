import { describe, expect, test } from "vitest";
import { registryExample, stateExample } from "../rules/example";
import { evaluate } from "../testing/engine";
import { registryToState, stateToRegistry } from "./carry";

const order = (fields) => `record Order { long id; ${fields} }`;
const register = (mode, ...texts) => evaluate(registryExample(mode, ...texts));
const marked = ({ pairs }, key) =>
  pairs.filter((pair) => pair[key]).map(({ reader, writer }) => `${reader}<${writer}`);
const inGroup = (major, text) => ({ text, metadata: { properties: { major } } });

describe("a default that is given and then dropped", () => {
  const history = [order(""), order("int qty = 0;"), order("int qty;")];

  test("passes BACKWARD with a warning, and fails BACKWARD_TRANSITIVE", async () => {
    const report = await register("BACKWARD", ...history);
    expect(report.levels.map(({ level, verdict, risk }) => `${level} ${verdict} ${risk}`)).toEqual([
      "BACKWARD accepted none",
      "BACKWARD_TRANSITIVE rejected fails",
      "FORWARD accepted none",
      "FORWARD_TRANSITIVE accepted none",
      "FULL accepted none",
      "FULL_TRANSITIVE rejected fails",
      "NONE accepted none",
    ]);
    expect(marked(report, "checked")).toEqual(["2<1"]);
    expect(report.findings).toMatchObject([{ rule: "registry/older-version-unreadable" }]);
  });

  test("names the pair that fails", async () => {
    const report = await register("BACKWARD_TRANSITIVE", ...history);
    expect(report.reason).toMatchObject({ params: { reader: 3, writer: 1 } });
    expect(report.findings).toMatchObject([{ path: "qty", pair: { reader: 2, writer: 0 } }]);
    expect(report.upgrade.order).toBe("producers");
  });
});

test.each([
  ["", "int a = 0;", "either"],
  ["int a;", "long a;", "consumers"],
  ["long a;", "int a;", "producers"],
  ["long a;", "string a;", "neither"],
])("from {%s} to {%s}, who upgrades first: %s", async (before, after, expected) => {
  const report = await register("NONE", order(before), order(after));
  expect(report.upgrade.order).toBe(expected);
});

test("the upgrade order blames only the versions that are at fault", async () => {
  const fields = ["string a;", "string a;", "int a;", "string a;", "double a;", "long a;"];
  const report = await register("FULL_TRANSITIVE", ...fields.map((each) => order(each)));
  expect(report.upgrade.advice.params).toMatchObject({
    earlier: "v1–v5",
    unread: "v1–v2, v4–v5",
    blind: "v1–v4",
  });
});

test("what the registry does not check still counts towards the risk", async () => {
  const unchecked = await register("NONE", order("long a;"), order("int a;"));
  const reverted = await register("BACKWARD", order("int a;"), order("long a;"), order("int a;"));
  for (const report of [unchecked, reverted]) {
    expect(report).toMatchObject({ verdict: "accepted", risk: "fails" });
    expect(marked(report, "checked")).toEqual([]);
  }
  expect(reverted.reason).toEqual({ id: "registry/identical", params: { version: 1 } });
});

test("a transitive level reports one change once", async () => {
  const history = [order("int a;"), `/** Same. */ ${order("int a;")}`, order("")];
  const { findings } = await register("BACKWARD_TRANSITIVE", ...history);
  expect(findings).toMatchObject([{ rule: "avro/field-dropped", pair: { reader: 2, writer: 1 } }]);
});

test("a group's latest version is the one checked, and a group is inherited", async () => {
  const versions = [
    inGroup("1", order("int a;")),
    { text: order("long a;") },
    inGroup("2", order("string a;")),
    inGroup("1", order("double a;")),
  ];
  const scenario = { ...registryExample("BACKWARD"), versions, compatibilityGroup: "major" };
  const report = await evaluate(scenario);
  expect(report.verdict).toBe("accepted");
  expect(report.versions.map(({ group }) => group)).toEqual(["1", "1", "2", "1"]);
  expect(marked(report, "checked")).toEqual(["3<1"]);
  expect(marked(report, "promised")).toEqual(["3<1", "3<2"]);
});

test("another pair can be opened, with records of its own writer", async () => {
  const scenario = registryExample("FULL", order(""), order("int qty;"));
  const report = await evaluate({
    ...scenario,
    records: '{"id":1}',
    pair: { reader: 0, writer: 1 },
  });
  expect(report.open).toMatchObject({ reader: 0, writer: 1, risk: "none" });
  expect(report.recordsGenerated).toBe(true);
  expect(report.records[0].after).toEqual({ id: 1001 });
  expect(report.diagnostics).toMatchObject([
    { id: "registry/records-set-aside", params: { version: 1, writer: 2 } },
  ]);
});

test("a record that fits no version shows its mistake, whichever version writes", async () => {
  const scenario = registryExample("FULL", order(""), order("int qty;"));
  const records = '{"id": 1, "qty": "many"}';
  const report = await evaluate({ ...scenario, records, pair: { reader: 0, writer: 1 } });
  expect(report.recordsGenerated).toBe(false);
  expect(report.diagnostics).toMatchObject([{ severity: "error", params: { path: "qty" } }]);
});

test("the registration body holds the schema as JSON, and its references by name", async () => {
  const money = '{"type":"record","name":"bank.Money","fields":[]}';
  const references = [{ name: "money.avsc", text: money, subject: "money", version: 3 }];
  const version = { ...inGroup("2", "record Order { bank.Money total; }"), references };
  const report = await evaluate({ ...registryExample("FULL"), versions: [version] });
  expect(JSON.parse(report.registration)).toEqual({
    schemaType: "AVRO",
    schema: '{"type":"record","name":"Order","fields":[{"name":"total","type":"bank.Money"}]}',
    references: [{ name: "bank.Money", subject: "money", version: 3 }],
    metadata: { properties: { major: "2" } },
  });
});

test("no versions, an empty one and too many are each refused", async () => {
  const histories = [[], [order(""), " "], Array(201).fill('"int"')];
  const reports = await Promise.all(histories.map((texts) => register("FULL", ...texts)));
  expect(reports.map(({ diagnostics }) => diagnostics[0].id)).toEqual([
    "registry/no-versions",
    "json/empty",
    "limit/versions",
  ]);
});

test("a pair is carried to State and back, with its main file first", () => {
  const files = [
    { name: "line.avdl", text: "record Line {}" },
    { name: "order.avdl", text: order("Line line;") },
  ];
  const state = stateExample("", "");
  state.old.files = state.new.files = files;
  const registry = stateToRegistry(state, { old: "Order", new: "Order" });
  expect(registry.versions[1]).toEqual({ text: files[1].text, references: [files[0]] });
  const back = registryToState(registry, { reader: 1, writer: 0 });
  expect(back.new.files.map(({ text }) => text)).toEqual([files[1].text, files[0].text]);
  expect(stateToRegistry(stateExample("public class A {}", "public class A {}"))).toBeUndefined();
});
