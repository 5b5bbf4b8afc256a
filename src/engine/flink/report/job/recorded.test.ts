import { beforeAll, describe, expect, test } from "vitest";
import { departures, loadCases, reportOf } from "../../../testing/cases";
import { evaluate } from "../../../testing/engine";

/** Each file, with how many of its jobs must have every operator's id worked out. */
const FILES = [
  ["state-jobs", 117],
  ["state-jobs-more", 200],
  ["state-jobs-fixed", 10],
];

test.each(FILES.flatMap(([file]) => loadCases(`${file}.jsonl`)))(
  "$id is what Flink did",
  async (recorded) => {
    expect(departures(recorded, await reportOf(recorded))).toEqual([]);
  },
);

describe.each(FILES)("%s", (file, leastWithIds) => {
  const cases = loadCases(`${file}.jsonl`);
  const reports = new Map();
  const jobOf = (each) => reports.get(each).jobs?.find(({ id }) => id === each.main);

  beforeAll(async () => {
    for (const each of cases) reports.set(each, await reportOf(each));
  });

  test("no job that Flink refuses is said to restore", () => {
    const passed = cases.filter(
      (each) =>
        !each.observed.restores && ["none", "changes-data"].includes(reports.get(each).risk),
    );
    expect(passed.map(({ id }) => id)).toEqual([]);
  });

  test("each operator has the id, the inputs and the max parallelism that Flink gave it", () => {
    const differences = [];
    let compared = 0;
    for (const each of cases) {
      const { operators = [], edges = [] } = jobOf(each) ?? {};
      const ids = (side) =>
        new Map(operators.flatMap((it) => (it[side] ? [[it.key, it[side].id]] : [])));
      // Where the graph is a sketch, no generated id is claimed.
      if ([...ids("old").values(), ...ids("new").values()].includes(undefined)) continue;
      compared++;
      for (const [side, recorded] of [
        ["old", each.observed.operators],
        ["new", each.observed.newOperators],
      ]) {
        if (!recorded?.length) continue;
        const line = (id, inputs, max) =>
          `${id} < ${[...new Set<string>(inputs)].sort().join()} ${side === "old" ? max : ""}`;
        const real = recorded.map(({ id, inputs, maxParallelism }) =>
          line(id, inputs, maxParallelism),
        );
        const ours = operators
          .filter((it) => it[side])
          .map((it) => {
            const inputs = edges.filter(
              (edge) => edge.to === it.key && [side, "both"].includes(edge.side),
            );
            return line(
              it[side].id,
              inputs.map(({ from }) => ids(side).get(from)),
              it[side].maxParallelism,
            );
          });
        if (real.sort().join() !== ours.sort().join()) differences.push(`${each.id} ${side}`);
      }
    }
    expect(differences).toEqual([]);
    expect(compared).toBeGreaterThanOrEqual(leastWithIds);
  });

  test("untouched code is no alarm", async () => {
    const alarms = [];
    for (const { id, scenario } of cases) {
      const { risk } = await evaluate({ ...scenario, new: scenario.old });
      if (risk !== "none") alarms.push(id);
    }
    expect(alarms).toEqual([]);
  });
});

test.each(loadCases("reported.jsonl").filter(({ id }) => !id.includes("/unrelated-file/")))(
  "$id",
  async (reported) => {
    expect(departures(reported, await evaluate(reported.scenario))).toEqual([]);
  },
);
