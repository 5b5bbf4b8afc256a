import { expect, test } from "vitest";
import { applyEdits, readScenario, RISKS } from "../index";
import { loadCases } from "../testing/cases";
import { evaluate } from "../testing/engine";

const isSame = (a, b) => a.rule === b.rule && a.path === b.path && a.state === b.state;

/** How a fix breaks its promise, judged by nothing but a fresh report on the edited text. */
async function brokenPromise(scenario, report, findings, { edits, risk }) {
  const after = await evaluate(applyEdits(scenario, edits));
  if (after.verdict === "invalid") return "the result is invalid";
  if (RISKS.indexOf(after.risk) > RISKS.indexOf(report.risk)) return "the risk rose";
  if (after.risk !== risk) return "the stated risk is wrong";
  const stays = findings.some((finding) => after.findings.some((other) => isSame(finding, other)));
  return stays ? "the finding stays" : undefined;
}

test.each([
  ["state-pojo", 300],
  ["state-lombok-typeinfo", 5],
  ["state-avro", 60],
  ["registry-avro", 300],
])(
  "every fix offered for %s keeps its promise",
  async (file, fewestFixes) => {
    const broken = [];
    let count = 0;
    for (const recorded of loadCases(`${file}.jsonl`)) {
      const report = await evaluate(recorded.scenario, { fixes: true });
      if (report.verdict === "invalid") continue;
      const scenario = readScenario(recorded.scenario);
      const offers = report.findings.flatMap((finding) =>
        finding.fixes.map((fix) => ({ fix, mended: [finding] })),
      );
      if (report.fixAll) {
        const isLeft = (finding) => report.fixAll.remaining.some((other) => isSame(finding, other));
        const mended = report.findings.filter(
          (finding) => finding.risk !== "none" && !isLeft(finding),
        );
        offers.push({ fix: report.fixAll, mended });
      }
      for (const { fix, mended } of offers) {
        count++;
        const how = await brokenPromise(scenario, report, mended, fix);
        if (how) broken.push(`${recorded.id}: ${how}`);
      }
    }
    expect(broken).toEqual([]);
    expect(count).toBeGreaterThanOrEqual(fewestFixes);
  },
  180_000,
);
