import { expect, test } from "vitest";
import { evaluate } from "../../engine/testing/engine";
import { ALL_EXAMPLES } from ".";

test.each(ALL_EXAMPLES)("%s shows the risk that the menu gives it", async (_id, example) => {
  const report = await evaluate(example.scenario);

  expect(report).toMatchObject({ risk: example.risk, diagnostics: [] });
  expect(report.findings.length).toBeGreaterThan(0);
});
