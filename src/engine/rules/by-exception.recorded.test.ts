import { readdirSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { loadCases, reportOf } from "../testing/cases";
import { ANYONES } from "../testing/exceptions";
import { groupBy } from "../util/group-by";
import { rulesForException } from "./by-exception";

const CASE_FILES = readdirSync(new URL("../../../e2e/cases", import.meta.url)).filter((name) =>
  /^(state|registry)-.*\.jsonl$/.test(name),
);

/** The recorder throws this itself, so no user meets it. */
const RECORDERS_OWN = "no restored key leads to";

/** What stopped the restore or a record, as Flink or Avro threw it. */
function exceptionsIn(observed = {}) {
  const byAvro = Object.values(observed).flatMap((release) => Object.values(release?.thrown ?? {}));
  const texts = [observed.exception, observed.refusal, ...(observed.recordErrors ?? []), ...byAvro];
  return new Set(
    texts.filter((text) => /Exception|Error/.test(text ?? "") && !text.includes(RECORDERS_OWN)),
  );
}

/** Each recorded exception, with the rules that fit its case and the rules that its text finds. */
const recorded = [];

beforeAll(async () => {
  for (const each of CASE_FILES.flatMap(loadCases)) {
    const exceptions = exceptionsIn(each.observed);
    if (exceptions.size === 0) continue;
    const report = await reportOf(each);
    if (report.verdict === "invalid") continue;
    const fitting = [...report.findings, ...(report.open?.findings ?? [])]
      .filter(({ risk }) => risk === "fails" || risk === "unknown")
      .map(({ rule }) => rule);
    // Such as a record that is refused as input. The conformance tests hold the verdict.
    if (fitting.length === 0) continue;
    for (const text of exceptions)
      recorded.push({ id: each.id, text, fitting, found: rulesForException(text) });
  }
});

const fitsFirst = ({ fitting, found }) => fitting.includes(found[0]);

test("each recorded exception finds its case's rule, or says too little and finds none", () => {
  const misses = recorded.filter(({ text, fitting, found }) =>
    found.length === 0 ? !ANYONES.test(text) : !found.some((rule) => fitting.includes(rule)),
  );
  expect(misses).toEqual([]);
});

test("the first rule for a recorded exception has been seen to cause it", () => {
  const matched = recorded.filter(({ found }) => found.length > 0);
  // One text can have many causes, so the cases whose texts find the same rules are taken together.
  const alike = [...groupBy(matched, ({ found }) => found.join()).values()];
  expect(alike.filter((cases) => !cases.some(fitsFirst)).map(([first]) => first)).toEqual([]);
  expect(matched.filter(fitsFirst).length / matched.length).toBeGreaterThan(2 / 3);
});
