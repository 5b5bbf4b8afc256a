import { beforeAll, describe, expect, test } from "vitest";
import { readScenario } from "../format/scenario";
import { loadCases, reportOf } from "../testing/cases";
import { evaluate, host } from "../testing/engine";
import { openScenario } from "./open";
import { readersFor } from "./source/readers";

const FILES = [
  "state-pojo",
  "state-lombok-typeinfo",
  "state-avro",
  "state-releases",
  "state-combinations",
];

/** Its savepoint is, byte for byte, that of a class in which the field was always primitive. */
const UNBOXED_WITHOUT_NULL = "combined/generics/variable-to-concrete";

/** The scenario with the savepoint that its old source predicts, sent through JSON, and no source. */
async function withSavepoint(input, { new: { type } }) {
  const scenario = readScenario(input);
  const readers = await readersFor(scenario, () => host.loadJavaWasm());
  try {
    const savepoint = JSON.parse(JSON.stringify(openScenario(scenario, readers).savepoint));
    const old = { files: [], flink: scenario.old.flink, savepoint };
    return { ...scenario, old, new: { ...scenario.new, type } };
  } finally {
    readers.java?.close();
  }
}

describe.each(FILES)("%s, from a savepoint alone", (file) => {
  const results = [];
  beforeAll(async () => {
    for (const recorded of loadCases(`${file}.jsonl`)) {
      const fromSource = await reportOf(recorded);
      const report = await evaluate(await withSavepoint(recorded.scenario, fromSource));
      results.push({ id: recorded.id, fromSource, report });
    }
  });
  const idsWhere = (isWrong) =>
    results.filter(isWrong).map(({ id, report }) => `${id} ${report.verdict} ${report.risk}`);

  test("the verdict is the same, or nobody can tell", () => {
    // Kryo makes a failure "unverifiable" only where the old source shows that its class changed.
    const bothFail = ({ fromSource, report }) =>
      fromSource.risk === "fails" &&
      report.risk === "fails" &&
      [fromSource.verdict, report.verdict].includes("unverifiable");
    const differs = ({ fromSource, report }) =>
      report.verdict !== fromSource.verdict && report.risk !== "unknown";
    expect(idsWhere((each) => differs(each) && !bothFail(each))).toEqual([]);
  });

  test("no risk turns into none", () => {
    const isLost = ({ fromSource, report }) => fromSource.risk !== "none" && report.risk === "none";
    expect(idsWhere((each) => isLost(each) && each.id !== UNBOXED_WITHOUT_NULL)).toEqual([]);
  });

  test("most answers need no source", () => {
    const same = results.filter(({ fromSource, report }) => report.risk === fromSource.risk);
    expect(same.length / results.length).toBeGreaterThan(0.6);
  });

  test("a record that fails is never without a finding that fails", () => {
    const isHidden = ({ records, risk }) =>
      records.some(
        ({ error }) => error?.id === "state/unreadable" || error?.id === "state/unwritable",
      ) && risk !== "fails";
    expect(idsWhere(({ fromSource, report }) => isHidden(fromSource) || isHidden(report))).toEqual(
      [],
    );
  });
});

test("a field that may have been boxed gets a warning, and fails once a record has a null", async () => {
  const { scenario } = loadCases("state-combinations.jsonl").find(
    ({ id }) => id === UNBOXED_WITHOUT_NULL,
  );
  const saved = await withSavepoint(scenario, await evaluate(scenario));
  expect((await evaluate(saved)).findings).toMatchObject([
    { rule: "pojo/nulls-not-checked", params: { paths: ["item"] } },
  ]);
  const withNull = await evaluate({ ...saved, records: '{"item": null}' });
  expect(withNull.findings[0]).toMatchObject({ rule: "pojo/field-unboxed", risk: "fails" });
});
