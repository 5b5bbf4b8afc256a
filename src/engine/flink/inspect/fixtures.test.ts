import { describe, expect, test } from "vitest";
import { readSavepoint } from "../../on-demand";
import { FIXTURES, fixtureText, fixtureZip, rangedBytes } from "../../testing/savepoints";
import { stringifyJson } from "../../util/json";

const open = (name) => readSavepoint([rangedBytes(`${name}.zip`, fixtureZip(name))]);
const sorted = (list, key) => list.toSorted((a, b) => (a[key] < b[key] ? -1 : 1));

/** Long numbers become strings, so that none is rounded. */
const parse = (json) => JSON.parse(json.replace(/(?<=[:,[]\s*)-?\d{16,}(?=\s*[,}\]])/g, '"$&"'));

/** The recorder lists only the side that an `Either` has. */
const withOneSide = (json) => json.replace(/"left":null,|,"right":null/, "");

/** The recorder lists no values for these, but only what their `toString` gives. */
const FLINKS_OWN = /BufferEntry|Union|NFAState|Lockable|Tuple\(TimeWindow|Timer\(String, String/;

const outline = (operators) =>
  sorted(operators, "id").map(({ id, parallelism, maxParallelism, states }) => ({
    id,
    parallelism,
    maxParallelism,
    states: sorted(states, "name").map(({ name, kind }) => ({ name, kind })),
  }));

/** The records of each state, as the recorder lists them. */
async function recordsOf(savepoint) {
  const samples = await savepoint.sample();
  return savepoint.inspection.operators.flatMap((operator) =>
    operator.states.map(({ id, name }) => {
      const { records, unread, isWhole } = samples.find(({ state }) => state === id);
      const listed = records.map(({ text, ...place }) => ({
        ...parse(stringifyJson(place)),
        ...(text && parse(`{"value":${withOneSide(text)}}`)),
      }));
      return { operator: operator.id, name, records: listed, unread, isWhole };
    }),
  );
}

describe.each(FIXTURES)("$name", ({ name, flink, backend, savepoint: options = {} }) => {
  const { operators: recorded } = parse(fixtureText(`${name}.json`));

  test("has the operators and states that Flink's own classes read", async () => {
    const { operators, origin } = (await open(name)).inspection;
    expect(outline(operators)).toEqual(outline(recorded));
    const [first, last] = origin.flink;
    expect([first, flink, last].toSorted()).toEqual([first, flink, last]);
    expect(origin.type).toBe(options.checkpoint ? "checkpoint" : "savepoint");
    expect(origin.backend).toBe(options.checkpoint || options.native ? backend : undefined);
    const uids = (all) => sorted(all, "id").map(({ uid }) => uid);
    if (flink >= "2.0") expect(uids(operators)).toEqual(uids(recorded));
  });

  test("has the records that they read, or says why not", async () => {
    for (const { operator, name: state, records, unread, isWhole } of await recordsOf(
      await open(name),
    )) {
      const real = recorded
        .find(({ id }) => id === operator)
        .states.find((each) => each.name === state);
      const reasons = unread.map(({ reason }) => reason);
      if (backend === "rocksdb" && (options.checkpoint || options.native))
        expect(reasons).toEqual(real.key && real.kind !== "broadcast" ? ["native"] : []);
      else if (real.value.includes("Kryo")) expect(reasons).toContain("kryo");
      else if (name === "joins" && FLINKS_OWN.test(real.value))
        expect(reasons).not.toContain("misfit");
      // Only the key of this one is custom, and a canonical value has bytes of its own.
      else if (name === "custom-everywhere" && state === "user")
        expect(records).toEqual(real.records.map(({ value }) => ({ value })));
      else if ([real.value, real.key].includes("Day")) expect(reasons).toEqual(["custom"]);
      else if (name === "subclasses-heap" && real.value.includes("Payment"))
        expect(reasons).toContain("subclass");
      else
        expect({ state, isWhole, records }).toEqual({
          state,
          isWhole: true,
          records: real.records ?? records,
        });
    }
  });
});

test.each([
  ["native-heap", "release-2.2"],
  ["checkpoint-heap", "release-1.20"],
])("%s has the keyed records of the canonical %s", async (native, canonical) => {
  const keyed = async (name) => {
    const states = await recordsOf(await open(name));
    const lines = states.flatMap(({ name: state, records }) =>
      // The values and the open count windows depend on how far each run had come.
      records
        .filter(({ key, window }) => key && window !== "global")
        .map(({ key, window, mapKey }) => JSON.stringify([state, key, window, mapKey])),
    );
    return new Set(lines);
  };
  expect((await keyed(native)).size).toBeGreaterThan(3);
  expect(await keyed(native)).toEqual(await keyed(canonical));
});

test.each([
  ["LEFT_BUFFER", { key: "bo", mapKey: 1700000020000, value: { user: "bo", time: 1700000020000 } }],
  ["join/window-contents", { key: "bo", value: { f0: { user: "bo" }, f1: null } }],
  ["sharedBuffer-events", { key: "bo", value: { user: "bo", points: 40 } }],
])("the job's own values are taken out of what Flink wraps them in for %s", async (id, record) => {
  const sample = (await (await open("joins")).sample()).find(({ state }) => state === id);
  const [{ text, ...place }] = sample.records;
  expect({ ...place, value: JSON.parse(text) }).toMatchObject(record);
  expect(sample.isWhole).toBe(true);
});
