import { expect, test } from "vitest";
import { EXAMPLE_GROUPS } from "../../lessons/examples";
import { commandFor } from "./command";

const { pojo, registry } = EXAMPLE_GROUPS;

test("options that are the default are left out, and those of one side are named for it", () => {
  expect(commandFor(pojo["rename-field"].scenario).line).toBe(
    "schema-evolution check old/Order.java new/Order.java",
  );
  expect(commandFor({ ...pojo["enable-ttl"].scenario, backend: "heap", records: "{}" }).line).toBe(
    "schema-evolution check old/Session.java new/Session.java --flink 1.20 --new-ttl --backend heap --records records.jsonl",
  );
});

test("a plain history is flags, and one with rules needs its file", () => {
  expect(commandFor({ ...registry.transitive.scenario, pair: { reader: 1, writer: 0 } }).line).toBe(
    "schema-evolution check --level BACKWARD_TRANSITIVE v1.avsc v2.avsc v3.avsc --writer 1 --reader 2",
  );
  expect(commandFor(registry.groups.scenario)).toEqual({
    line: "schema-evolution check scenario.json",
    needsScenarioFile: true,
  });
});

test("a name stays one word to a shell", () => {
  const scenario = { ...pojo["rename-field"].scenario, state: "it's\n$(date)" };
  expect(commandFor(scenario).line).toContain(String.raw` --state 'it'\''s $(date)'`);
});

test("a savepoint is the first path, and a release that the build names needs no flag", () => {
  const { scenario } = EXAMPLE_GROUPS.savepoint["real-savepoint"];
  const files = [...scenario.new.files, { name: "pom.xml", text: "" }];
  const fromBuild = { ...scenario, new: { ...scenario.new, files, followsBuild: true } };
  expect(commandFor(fromBuild).line).toBe("schema-evolution check savepoint new --old-flink 2.2");
});
