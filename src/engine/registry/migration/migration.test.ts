import { describe, expect, test } from "vitest";
import { randomHistory } from "../../avro/testing/histories";
import { stringifyJson } from "../../util/json";
import { viewToJson } from "../../format/value-view";
import { registryExample } from "../../rules/example";
import { evaluate } from "../../testing/engine";

const rule = (name, mode, expr, more) => ({ name, mode, expr, ...more });
const version = (major, fields, ...migrationRules) => ({
  text: `record Order { ${fields} }`,
  metadata: { properties: { major } },
  ruleSet: { migrationRules },
});
const subject = (versions, more) =>
  evaluate({ ...registryExample("BACKWARD"), compatibilityGroup: "major", versions, ...more });

/** One upgrade rule between two versions of the same fields. */
async function run(fields, expr, records, more) {
  const upgrade = rule("r", "UPGRADE", expr, more);
  const report = await subject([version("1", fields), version("2", fields, upgrade)], { records });
  const [{ status, after, error }] = report.records;
  return { report, status, error, after: stringifyJson(after), first: report.findings[0] };
}

function withDraft(scenario, { compatibilityGroup, ...contract }) {
  const versions = scenario.versions.with(-1, { ...scenario.versions.at(-1), ...contract });
  return { ...scenario, compatibilityGroup, versions };
}

describe("rules across several versions", () => {
  const append = (name, mode, more) => rule(name, mode, `{ "log": log & "${name}" }`, more);
  const versions = [
    version("1", "string log;"),
    version(
      "2",
      "string log;",
      append("a", "UPGRADE"),
      append("b", "UPDOWN"),
      append("c", "DOWNGRADE"),
    ),
    version("2", "/** No rules. */ string log;"),
    version("3", "string log;", append("d", "UPDOWN"), append("e", "UPDOWN", { disabled: true })),
  ];
  const records = '{"log": ""}';

  test("run oldest first going up, and each step's record is shown", async () => {
    const [{ steps }] = (await subject(versions, { records })).records;
    expect(steps.map(({ from, to, value }) => [from, to, viewToJson(value).log])).toEqual([
      [0, 1, "a"],
      [0, 1, "ab"],
      [2, 3, "abd"],
    ]);
  });

  test("run in reverse going down", async () => {
    const report = await subject(versions, { records, pair: { reader: 0, writer: 3 } });
    expect(report.records[0].after).toEqual({ log: "dcb" });
  });
});

describe("a long beyond 2^53", () => {
  const [fields, record] = ["long id; string s;", '{"id": 9007199254740993, "s": ""}'];

  test.each([
    ['$merge([$, {"s": "x"}])', "x"],
    ['{ "id": id, "s": $string(id) }', "9007199254740993"],
  ])("passes intact through %s", async (expr, text) => {
    expect((await run(fields, expr, record)).after).toBe(`{"id":9007199254740993,"s":"${text}"}`);
  });

  test.each(["id + 1", "$number(id)"])("is unknown, not rounded, in %s", async (sum) => {
    const { status, report } = await run(fields, `{ "id": ${sum}, "s": s }`, record);
    expect([status, report.risk]).toEqual(["unknown", "unknown"]);
  });
});

describe("the result", () => {
  test("gets no defaults, and its unions must be wrapped", async () => {
    const fields = "string? note = null;";
    expect((await run(fields, "{}")).first.params.problem).toBe("missing");
    expect((await run(fields, '{ "note": "x" }')).first.params.problem).toBe("unwrapped");
  });

  test("is the record itself if a transform yields nothing, or a failure is ignored", async () => {
    expect((await run("int a;", "nothing", '{"a":1}')).after).toBe('{"a":1}');
    expect((await run("int a;", "a +", '{"a":1}', { onFailure: "NONE" })).after).toBe('{"a":1}');
  });

  test("tells a value that is converted from one that is dropped", async () => {
    const { report } = await run("int a; int b;", '{ "a": a * 1000, "b": 0 }');
    expect(report.findings.slice(0, 2).map(({ params }) => params)).toMatchObject([
      { path: "a", isRead: true },
      { path: "b", isRead: false },
    ]);
    expect(report.fields.children.map(({ risk }) => risk)).toEqual([
      "changes-data",
      "changes-data",
    ]);
  });

  test("is judged on the user's records too", async () => {
    const { first } = await run("int a;", 'a = 99 ? $error("no") : $', '{"a":99}');
    expect(first).toMatchObject({
      rule: "registry/rule-error",
      params: { rule: "r", detail: "no" },
    });
  });
});

describe("a rule that runs away is stopped and named", () => {
  test.each([
    ["($again := function() { $again() }; $again())", "time"],
    ["($deeper := function() { 1 + $deeper() }; $deeper())", "depth"],
    ['$pad("", 1e9)', "size"],
    ["[1..9000000]", "size"],
    ["$reduce([1..50], function($text, $n) { $text & $text })", "size"],
    ['$string($reduce([1..50], function($in, $n) { { "a": $in, "b": $in } }, 1))', "size"],
  ])("%s", async (expr, cause) => {
    const { first, error } = await run("int a;", expr);
    expect(first).toMatchObject({ rule: "registry/rule-stopped", params: { rule: "r", cause } });
    expect(error.id).toBe("migration/halted");
  });
});

describe("regular expressions", () => {
  const replace = (call) => run("string s;", `{ "s": ${call} }`, '{"s": "Ab-12 cd-3"}');

  test("match, group and ignore case, and $pad pads as JSONata's own does", async () => {
    const { after } = await replace('$pad($replace(s, /([a-z]+)-(\\d+)/i, "$2$1"), -11, "xy")');
    expect(after).toBe('{"s":"xyx12Ab 3cd"}');
  });

  test("cannot backtrack for ever", async () => {
    const { after } = await replace('$string($contains($pad("", 500, "a") & "!", /^(a+)+$/))');
    expect(after).toBe('{"s":"false"}');
  });

  test("that need backtracking are not guessed at", async () => {
    expect((await replace('$replace(s, /(.)\\1/, "")')).status).toBe("unknown");
  });
});

describe("a drafted group", () => {
  test("carries a rename and a change of unit in both directions", async () => {
    const scenario = registryExample(
      "FULL",
      "record Order { double amount; timestamp_ms at; }",
      'record Order { double total; @logicalType("timestamp-micros") long at; }',
    );
    const rejected = await evaluate(scenario);
    expect(rejected.verdict).toBe("rejected");
    const report = await evaluate(withDraft(scenario, rejected.newGroup));
    expect(report).toMatchObject({ verdict: "accepted", risk: "none", newGroup: undefined });
    expect(report.upgrade.order).toBe("either");
    expect(report.fields.children).toMatchObject([
      { outcome: "renamed", risk: "none" },
      { outcome: "promoted", risk: "none" },
    ]);
    expect(report.records[0].status).toBe("same");
    expect(report.records[0].after).toEqual({ total: 46.5, at: 1_699_954_200_000_000 });
  });

  test("is not taken for a runaway because the record is wide", async () => {
    const wide = (type) =>
      `record Order { ${Array.from({ length: 300 }, (_, at) => `map<${type}> f${at};`).join(" ")} }`;
    const scenario = registryExample("BACKWARD", wide("int"), wide("string"));
    const { newGroup } = await evaluate(scenario);
    expect((await evaluate(withDraft(scenario, newGroup))).risk).toBe("none");
  });

  test("is accepted, and its rules give the reader's schema, for generated schemas", async () => {
    let drafts = 0;
    for (let seed = 0; seed < 300; seed++) {
      const history = randomHistory(seed);
      const scenario = { ...history, mode: "FULL", versions: history.versions.slice(0, 2) };
      const { newGroup } = await evaluate(scenario);
      // What the draft leaves to the user may still fail: a recursive type, a narrowed number.
      const isLeftOpen = /\$number|→ (?:int|long)|[\w`$] \/\* TODO: [A-Z]\w* \*\//;
      if (!newGroup || isLeftOpen.test(JSON.stringify(newGroup))) continue;
      drafts++;
      const { verdict, findings } = await evaluate(withDraft(scenario, newGroup));
      const failures = findings.filter(({ risk }) => risk === "fails");
      expect([verdict, ...failures.map(({ params }) => params)], `seed ${seed}`).toEqual([
        "accepted",
      ]);
    }
    expect(drafts).toBeGreaterThan(100);
  });
});
