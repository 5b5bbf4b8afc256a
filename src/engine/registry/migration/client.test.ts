import { describe, expect, test } from "vitest";
import { registryExample } from "../../rules/example";
import { evaluate } from "../../testing/engine";

const RULE = { name: "r", mode: "UPGRADE", expr: '{ "n": n + 1 }' };
const TEXT = "record Order { int n; }";

function withRuleSet(ruleSet, more = {}) {
  const versions = [{ text: TEXT }, { text: TEXT, ruleSet }];
  return evaluate({ ...registryExample("BACKWARD"), versions, records: '{"n": 1}', ...more });
}

const withRule = (rule, more) => withRuleSet({ migrationRules: [{ ...RULE, ...rule }] }, more);
const fateOf = ({ records: [{ after, status }] }) => after?.n ?? status;

describe("when a client runs a rule", () => {
  test.each([
    ["ALL", 2],
    ["CLIENT", 2],
    ["GATEWAY", 1],
    ["SERVER", 1],
  ])("enableAt %s gives %s", async (enableAt, fate) => {
    const report = await withRuleSet({ migrationRules: [RULE], enableAt });
    expect(fateOf(report)).toBe(fate);
    expect(report.findings.some(({ rule }) => rule === "registry/rule-off")).toBe(fate === 1);
  });

  test.each([
    [{ onSuccess: "NONE" }, 2],
    [{ onSuccess: "DLQ" }, "fails"],
    [{ onSuccess: "AUDIT" }, "unknown"],
    [{ onSuccess: "ERROR", onFailure: "NONE" }, "fails"],
    [{ mode: "UPDOWN", onSuccess: "NONE,ERROR" }, 2],
    [{ expr: "n ?? 0", onFailure: "NONE" }, 1],
    [{ expr: "n ~> $string", onFailure: "NONE" }, "fails"],
    [{ expr: "n ?? 0", disabled: true }, 1],
  ])("%j gives %s", async (rule, fate) => {
    expect(fateOf(await withRule(rule))).toBe(fate);
  });

  test("the second of two actions is for the way down", async () => {
    const rule = { mode: "UPDOWN", onSuccess: "NONE,ERROR" };
    expect(fateOf(await withRule(rule, { pair: { reader: 0, writer: 1 } }))).toBe("fails");
  });
});

describe("what Java refuses", () => {
  test("is found at its line and column, and not in strings or comments", async () => {
    const { findings } = await withRule({ expr: '/* a ?: b */ { "|":\n  n ?? 0 }' });
    expect(findings).toMatchObject([
      { rule: "registry/rule-fails-in-java", params: { token: "??", line: 2, column: 5 } },
    ]);
  });

  test.each([
    { expr: '{ "n": n = -7 ? $single([1]) : n }' },
    { expr: "n ?? 0", onFailure: "NONE" },
  ])("is never green, even if no record fails: %j", async (rule) => {
    expect((await withRule(rule)).risk).toBe("unknown");
  });
});

describe("the registry refuses a rule set", () => {
  const domain = (rule) => ({ domainRules: [{ name: "d", type: "CEL", ...rule }] });
  test.each([
    [{ migrationRules: [RULE], ...domain({ name: "r" }) }, "same-name"],
    [{ migrationRules: [{ ...RULE, name: "" }] }, "no-name"],
    [{ migrationRules: [{ ...RULE, name: "1st" }] }, "bad-name"],
    [{ migrationRules: [{ ...RULE, name: "r".repeat(257) }] }, "bad-name"],
    [{ migrationRules: [{ ...RULE, onSuccess: "NONE,NONE" }] }, "two-actions"],
    [domain({ mode: "UPGRADE" }), "mode"],
    [domain({ type: null }), "no-type"],
    [{ encodingRules: "none" }, "malformed"],
    [{ enableAt: "client" }, "malformed"],
  ])("%#: %s", async (ruleSet, fault) => {
    expect((await withRuleSet(ruleSet)).diagnostics).toMatchObject([
      { id: "registry/bad-rule-set", params: { version: 2, fault } },
    ]);
  });

  test("but not for letters of any script, or two actions on a domain rule", async () => {
    const report = await withRuleSet(domain({ name: "_检查-1", onFailure: "NONE,ERROR" }));
    expect(report.verdict).toBe("accepted");
  });
});

describe("a version is already registered", () => {
  const numbered = (number) => ({ metadata: { properties: { "confluent:version": number } } });
  const check = { name: "d", type: "CEL", expr: "true" };
  const tagged = (...tags) => ({ metadata: { tags: { "Order.n": tags } } });
  test.each([
    [numbered("1"), { metadata: {} }, true],
    [{}, numbered("1"), true],
    [{}, numbered("2"), false],
    [tagged("A", "B"), tagged("B", "A"), true],
    [{}, { metadata: { sensitive: ["owner"] } }, false],
    [{}, { ruleSet: { domainRules: [check] } }, false],
    [
      { ruleSet: { domainRules: [check] } },
      { ruleSet: { domainRules: [{ ...check, disabled: false }] } },
      true,
    ],
    [
      { ruleSet: { domainRules: [check] } },
      { ruleSet: { domainRules: [{ ...check, doc: "x" }] } },
      false,
    ],
  ])("%j, then %j: %s", async (first, last, isFound) => {
    const versions = [first, last].map((contract) => ({ text: TEXT, ...contract }));
    const { reason } = await evaluate({ ...registryExample("BACKWARD"), versions });
    expect(reason.id === "registry/identical").toBe(isFound);
  });
});
