import { expect, test } from "vitest";
import { departures, loadCases } from "../../testing/cases";
import { evaluate } from "../../testing/engine";

/** Where the report departs from Java, leaving out the records of which it says "unknown". */
function departuresWhereSure(recorded, report) {
  const isUnknown = (text) => report.records[/\d+/.exec(text)]?.status === "unknown";
  return departures(recorded, report).filter((text) => !isUnknown(text));
}

const hasUnknown = ({ records }) => records.some(({ status }) => status === "unknown");

test.each(loadCases("registry-rules.jsonl"))(
  "$id gives Java's records, or a finding at its place",
  async (recorded) => {
    const { id, scenario } = recorded;
    const report = await evaluate(scenario);
    if (id.startsWith("rule/stricter/")) {
      expect(report.risk).toBe("fails");
      return;
    }
    expect(departuresWhereSure(recorded, report)).toEqual([]);
    expect(hasUnknown(report)).toBe(id.startsWith("rule/unsure/"));
    if (!hasUnknown(report)) return;
    const { params } = report.findings.find(({ rule }) => rule === "registry/rule-differs-in-java");
    expect(params.token).not.toBe("");
    expect(report.risk).toMatch(/unknown|fails/);
  },
);

test.each(loadCases("registry-drafts.jsonl"))(
  "$id is still drafted, and gives the same records in JSONata4Java",
  async (recorded) => {
    const { scenario } = recorded;
    const [first, { text, ruleSet }] = scenario.versions;
    const { newGroup } = await evaluate({ ...scenario, versions: [first, { text }] });
    expect(newGroup.ruleSet, "the case must be recorded again").toEqual(ruleSet);

    const report = await evaluate(scenario);
    expect(departuresWhereSure(recorded, report)).toEqual([]);
    // What a draft leaves to the user may fail, or calculate with a long beyond 2^53.
    if (ruleSet.migrationRules[scenario.pair.writer].expr.includes("TODO")) return;
    expect(hasUnknown(report)).toBe(false);
    expect(recorded.expect.records).not.toContainEqual({ error: true });
  },
);
