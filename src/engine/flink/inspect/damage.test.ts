import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readSavepoint } from "../../on-demand";
import { InputError } from "../../format/diagnostic";
import {
  fixtureBytes,
  fixtureSources,
  fixtureZip,
  rangedBytes,
  rangedFiles,
} from "../../testing/savepoints";
import { evaluate, engine } from "../../testing/engine";

const isMetadata = (path) => path.endsWith("/_metadata");

async function refusalOf(files) {
  try {
    await (await readSavepoint(files)).sample();
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics[0];
    throw error;
  }
  return undefined;
}

/** The fixture's files, with the first whose path passes changed. */
function changed(name, isChosen, change) {
  const files = fixtureBytes(name);
  const path = Object.keys(files).find(isChosen);
  return { path, files: rangedFiles({ ...files, [path]: change(files[path].slice()) }) };
}

function withByte(at, byte) {
  return (bytes) => bytes.fill(byte, at, at + 1);
}

describe("a file that cannot be used is named, with the cause", () => {
  test.each(["shop", "checkpoint-incremental-1.20"])(
    "the _metadata of %s, cut anywhere",
    async (name) => {
      const files = fixtureBytes(name);
      const path = Object.keys(files).find(isMetadata);
      const causes = new Set();
      for (
        let size = 0;
        size < files[path].length;
        size += files[path].length - size > 50 ? 7 : 1
      ) {
        causes.add(
          (await refusalOf(rangedFiles({ ...files, [path]: files[path].subarray(0, size) })))?.id,
        );
      }
      expect([...causes]).toEqual(["savepoint/cut"]);
    },
  );

  test.each([
    ["savepoint/cut", (path) => !isMetadata(path), (bytes) => bytes.subarray(0, -1)],
    ["savepoint/newer", isMetadata, withByte(7, 7)],
    ["savepoint/newer", (path) => !isMetadata(path), withByte(3, 7)],
    ["savepoint/older", isMetadata, withByte(7, 2)],
    ["savepoint/not-metadata", isMetadata, withByte(0, 0)],
    ["savepoint/damaged", isMetadata, withByte(20, 0xff)],
    ["savepoint/damaged", (path) => !isMetadata(path), (bytes) => bytes.fill(0xff, 8, 40)],
  ])("%s", async (id, isChosen, change) => {
    const { path, files } = changed("separate-files", isChosen, change);
    expect(await refusalOf(files)).toMatchObject({ id, params: { file: path } });
  });

  test("a zip that is cut", async () => {
    const zip = rangedBytes("a.zip", fixtureZip("shop").subarray(0, 900));
    expect(await refusalOf([zip])).toMatchObject({
      id: "savepoint/cut",
      params: { file: "a.zip" },
    });
  });

  test("a folder without _metadata, and one with two", async () => {
    const files = rangedFiles(fixtureBytes("separate-files"));
    const others = files.filter(({ path }) => !isMetadata(path));
    expect((await refusalOf(others)).id).toBe("savepoint/no-metadata");
    const two = [...files, ...rangedFiles(fixtureBytes("shop"))];
    expect((await refusalOf(two)).params).toEqual({ folders: ["separate-files", "shop"] });
  });
});

test("_metadata alone names its operator states, and the files to add", async () => {
  const all = rangedFiles(fixtureBytes("separate-files"));
  const { inspection } = await readSavepoint(all.filter(({ path }) => isMetadata(path)));
  const others = all.flatMap(({ path }) => (isMetadata(path) ? [] : path.split("/")[1]));
  expect(new Set(inspection.diagnostics[0].params.files)).toEqual(new Set(others));
  const operator = (uid) => inspection.operators.find((each) => each.uid === uid);
  expect(operator("keyed")).toMatchObject({ isPartial: true, keepsState: true, states: [] });
  expect(new Set(operator("shared").states.map(({ name }) => name))).toEqual(
    new Set(["split", "union", "broadcast"]),
  );
});

test("of a job's retained checkpoints, the latest is read", async () => {
  const [early, late] = ["shop", "kryo-2.2"].map((name) => Object.values(fixtureBytes(name))[0]);
  const files = rangedFiles({ "job/chk-10/_metadata": late, "job/chk-9/_metadata": early });
  expect((await readSavepoint(files)).name).toBe("chk-10");
});

test("a zip without compression reads as the folder does", async () => {
  const files = fixtureBytes("separate-files");
  const zipped = await readSavepoint([rangedBytes("a.zip", zipSync(files, { level: 0 }))]);
  expect(await zipped.sample()).toEqual(await (await readSavepoint(rangedFiles(files))).sample());
});

const NAMES = [
  "compressed-2.2",
  "separate-files",
  "native-heap",
  "avro-2.2",
  "kryo-1.20",
  "custom-everywhere",
  "joins",
  "checkpoint-incremental-2.2",
  "checkpoint-unaligned-2.3",
  "subclasses-rocksdb",
  "connectors",
  "row-either-2.2",
];

const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(1_000_000)),
    bytes: fc.oneof(
      fc.uint8Array({ minLength: 1, maxLength: 4 }),
      fc.constantFrom([0], [0xff], [0x7f, 0xff, 0xff, 0xff]),
    ),
  }),
  { minLength: 1, maxLength: 2 },
);

function mutated(bytes, chosen) {
  const copy = Uint8Array.from(bytes);
  for (const edit of chosen) copy.set(edit.bytes, edit.at % (copy.length - 4));
  return copy;
}

const RUNS = 25;

test.each(NAMES)(
  "with any bytes of %s changed, there is a report or a named cause",
  async (name) => {
    const files = fixtureBytes(name);
    const classes = fixtureSources(name).filter(({ text }) => !text.includes("apache.flink"));
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.keys(files)),
      edits,
      async (path, chosen) => {
        const given = rangedFiles({ ...files, [path]: mutated(files[path], chosen) });
        if (await refusalOf(given)) return;
        const savepoint = await readSavepoint(given);
        const scenario = {
          version: 1,
          kind: "state",
          old: savepoint.side,
          new: { files: classes },
        };
        const report = await engine.evaluate(scenario, {
          fixes: false,
          stored: await savepoint.sample(),
        });
        expect(report.verdict === "invalid" ? report.diagnostics : []).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 14, numRuns: RUNS, endOnFailure: true });
  },
);

test("with any bytes of a zip changed, there is a savepoint or a named cause", async () => {
  const zip = fixtureZip("separate-files-1.20");
  const property = fc.asyncProperty(edits, async (chosen) => {
    const refusal = await refusalOf([rangedBytes("a.zip", mutated(zip, chosen))]);
    expect(refusal?.id ?? "savepoint/read").toMatch(/^savepoint\//);
  });
  await fc.assert(property, { seed: 14, numRuns: 4 * RUNS, endOnFailure: true });
});

test("a scenario's savepoint is checked key by key", async () => {
  const savepoint = { operators: [{ states: [{ name: "a", kind: "value", ttl: "no" }] }] };
  const report = await evaluate({
    version: 1,
    kind: "state",
    old: { files: [], savepoint },
    new: { files: [] },
  });
  expect(report.diagnostics.map(({ id, params }) => [id, params.key])).toEqual([
    ["scenario/bad-value", "old.savepoint.operators.0.states.0.ttl"],
    ["scenario/missing-key", "old.savepoint.operators.0.states.0.value"],
  ]);
});
