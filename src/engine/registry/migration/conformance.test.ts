import { expect, test } from "vitest";
import { departures, loadCases } from "../../testing/cases";
import { evaluate } from "../../testing/engine";

/** Where the report departs from Java, leaving out the records of which it says "unknown". */
function departuresWhereSure(recorded, report) {
  const isUnknown = (text) => report.records[/\d+/.exec(text)]?.status === "unknown";
  return departures(recorded, report).filter((text) => !isUnknown(text));
}

const hasUnknown = ({ records }) => records.some(({ status }) => status === "unknown");

test("a rule that people write gives Java's records, or a finding at its place", async () => {
  for (const recorded of loadCases("registry-rules.jsonl")) {
    const { id, scenario } = recorded;
    const report = await evaluate(scenario);
    if (id.startsWith("rule/stricter/")) {
      expect(report.risk, id).toBe("fails");
      continue;
    }
    expect(departuresWhereSure(recorded, report), id).toEqual([]);
    expect(hasUnknown(report), id).toBe(id.startsWith("rule/unsure/"));
    if (!hasUnknown(report)) continue;
    const { params } = report.findings.find(({ rule }) => rule === "registry/rule-differs-in-java");
    expect(params.token, id).not.toBe("");
    expect(report.risk, id).toMatch(/unknown|fails/);
  }
});

test("a drafted rule gives the same records in JSONata4Java", async () => {
  for (const recorded of loadCases("registry-drafts.jsonl")) {
    const { id, scenario } = recorded;
    const [first, { text, ruleSet }] = scenario.versions;
    const { newGroup } = await evaluate({ ...scenario, versions: [first, { text }] });
    expect(newGroup.ruleSet, `${id} must be recorded again`).toEqual(ruleSet);

    const report = await evaluate(scenario);
    expect(departuresWhereSure(recorded, report), id).toEqual([]);
    // What a draft leaves to the user may fail, or calculate with a long beyond 2^53.
    if (ruleSet.migrationRules[scenario.pair.writer].expr.includes("TODO")) continue;
    expect(hasUnknown(report), id).toBe(false);
    expect(recorded.expect.records, id).not.toContainEqual({ error: true });
  }
});
