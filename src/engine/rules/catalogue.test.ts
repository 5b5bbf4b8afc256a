import { expect, test } from "vitest";
import { findingText, messageText } from "../../i18n/dictionary";
import { en } from "../../i18n/en";
import { evaluate } from "../testing/engine";
import { RULES } from "./catalogue";

test.each(Object.entries(RULES))(
  "%s is shown by its example, in whole sentences",
  async (id, rule) => {
    const report = await evaluate(rule.example);
    expect(report.findings?.map((finding) => finding.rule) ?? report.diagnostics).toContain(id);

    const sentences = [
      messageText(en, report.headline),
      ...report.findings.flatMap((finding) => Object.values(findingText(en, finding))),
    ];
    expect(sentences.join(" ")).not.toMatch(/undefined|\[object|NaN/);
    expect(new URL(rule.source.url).protocol).toBe("https:");
  },
);

test("no example's old side is an alarm against itself", async () => {
  const alarms = [];
  for (const [id, { example }] of Object.entries(RULES)) {
    if (example.kind === "statement") continue;
    // A savepoint has no code that could stand on the new side.
    if (example.old?.savepoint) continue;
    const [first] = example.versions ?? [];
    const same = first
      ? { ...example, versions: [first, first], pair: undefined }
      : { ...example, new: example.old };
    if ((await evaluate(same)).risk !== "none") alarms.push(id);
  }
  expect(alarms).toEqual([]);
});

test("every finding on state has a line to point at", async () => {
  const unplaced = [];
  for (const { example } of Object.values(RULES).filter((it) => it.example.kind === "state")) {
    const { findings } = await evaluate(example);
    unplaced.push(...findings.flatMap((each) => ((each.old ?? each.new) ? [] : each.rule)));
  }
  expect(unplaced).toEqual([]);
});
