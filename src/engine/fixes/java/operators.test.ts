import { expect, test } from "vitest";
import { applyEdits } from "../../format/edits";
import { loadCases } from "../../testing/cases";
import { evaluate } from "../../testing/engine";

const cases = loadCases("state-jobs-more.jsonl");

async function mend(id, title) {
  const { scenario } = cases.find((each) => each.id === `job-more/${id}`);
  const { findings } = await evaluate(scenario, { fixes: true });
  const fix = findings.flatMap(({ fixes }) => fixes).find((each) => each.title.id === title);
  const mended = applyEdits(scenario, fix.edits);
  return { report: await evaluate(mended), code: mended.new.files.map(({ text }) => text).join() };
}

test.each([
  ["cep/filter-inserted", "fix/pin-ids", /\.setUidHash\("[\da-f]{32}"\)/],
  ["wrong-operator/steps-swapped", "fix/pin-ids", /\.setUidHash\(/],
  ["file-sink/no-uid-filter", "fix/pin-ids", /setWriterUidHash[^;]+setCommitterUidHash/],
  ["file-sink/uid-changed", "fix/restore-uid", /\.uid\(/],
  ["max/operator-set", "fix/restore-max-parallelism", /setMaxParallelism\(128\)/],
  ["max/derived-exceeded", "fix/limit-parallelism", /setParallelism\(128\)/],
])("%s is mended by %s", async (id, title, written) => {
  const { report, code } = await mend(id, title);
  expect(report.risk).toBe("none");
  expect(code).toMatch(written);
});

test.each(["connect/field-added", "file-sink/field-added-2.3", "async/field-added"])(
  "in %s every stateful operator gets a uid, and keeps its state",
  async (id) => {
    const { report } = await mend(id, "fix/add-uids");
    const stateful = report.jobs[0].operators.filter(({ old }) => old.keepsState === "yes");
    expect(stateful.filter((each) => each.fate !== "kept" || !each.new.uid)).toEqual([]);
    expect(report.findings.filter(({ warning }) => warning)).toEqual([]);
  },
);
