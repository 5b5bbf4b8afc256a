import { describe, expect, test } from "vitest";
import { loadCases } from "../../testing/cases";
import { analyse } from "../../testing/statements";

describe("generated SQL", () => {
  const planOf = ({ plannable, stateful, updating, sources }) => ({
    plannable,
    stateful,
    updating,
    sources,
  });
  const valid = loadCases("statement-sql.jsonl").filter((each) => each.expect.old);

  test.each(valid)("of $id is analysed again, to the same plan", async ({ scenario }) => {
    const { old, strategies } = await analyse(scenario);
    const scripts = strategies.flatMap(({ steps }) => steps.flatMap(({ sql }) => sql ?? []));
    expect(scripts.length).toBeGreaterThan(2);
    for (const sql of scripts) {
      const again = await analyse({ ...scenario, new: sql });
      expect(planOf(again.new), sql).toEqual(planOf(old));
      expect(
        again.findings.filter(({ risk }) => risk === "fails"),
        sql,
      ).toEqual([]);
    }
  });

  const planned = loadCases("statement-sql-more.jsonl").filter((each) => each.generatedFrom);

  test.each(planned)("$id is still what Flink planned", async ({ scenario, generatedFrom }) => {
    const { strategies } = await analyse({ ...scenario, ...generatedFrom });
    expect(strategies.flatMap(({ steps }) => steps.map(({ sql }) => sql))).toContain(scenario.old);
  });
});
