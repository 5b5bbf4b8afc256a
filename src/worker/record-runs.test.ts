import { expect, test, vi } from "vitest";
import { stateExample } from "../engine/rules/example";
import { evaluate } from "../engine/testing/engine";
import { PIECE_SIZE, runRecords } from "./record-runs";
import { RewrittenFile } from "./rewritten";

const NOTE = "x".repeat(PIECE_SIZE / 10);

async function rewrite(records, backend = "rocksdb") {
  const type = (count) => `public class A { public ${count} count; public String note; }`;
  const scenario = stateExample(type("Long"), type("long"), { records, backend });
  const onProgress = vi.fn();
  const { report, collector } = await runRecords(scenario, () => new RewrittenFile(), {
    evaluate,
    onProgress,
  });
  return { report, pieces: onProgress.mock.calls.length, ...collector.finish() };
}

const line = (count) => `{"count":${count},"note":"${NOTE}"}\n`;

test.each([
  ["JSON Lines", line("9007199254740993").repeat(25), 3],
  [
    "unindented objects",
    `{\r\n"count": 9007199254740993,\r\n"note":\r\n"${NOTE}"\r\n}\r\n`.repeat(25),
    3,
  ],
  ["one array", `[\n${Array(25).fill(line("9007199254740993")).join(",")}]`, 0],
])("%s come out whole, with every digit", async (_name, records, pieces) => {
  const run = await rewrite(records);

  expect(run).toMatchObject({ pieces, written: 25, leftOut: 0 });
  expect(await run.file.text()).toBe(line("9007199254740993").repeat(25));
});

test("a record in the last piece that fails the whole restore fails every record", async () => {
  const run = await rewrite(line(1).repeat(24) + line(null), "heap");

  expect(run).toMatchObject({ report: { verdict: "incompatible" }, written: 0, leftOut: 25 });
});
