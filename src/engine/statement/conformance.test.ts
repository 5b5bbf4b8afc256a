import { describe, expect, it } from "vitest";
import { departures, loadCases, reportOf } from "../testing/cases";

describe.each([
  "statement-sql.jsonl",
  "statement-sql-more.jsonl",
  "statement-replacements.jsonl",
  "statement-confluent.jsonl",
])("%s", (fileName) => {
  it.each(loadCases(fileName))("$id", async (recorded) => {
    const report = await reportOf(recorded);
    expect(departures(recorded, report), JSON.stringify(report.diagnostics)).toEqual([]);
    expect(report.diagnostics.map(({ id }) => id)).not.toContain("engine/internal-error");
  });
});
