import { expect, test } from "vitest";
import { savepointFilesAmong } from "./savepoint-edits";

const UUID = "01e4d8f3-2242-47e3-a2af-5b7ab0c18fc5";

function taken(...paths) {
  return savepointFilesAmong(paths.map((path) => ({ path }))).map(({ path }) => path);
}

test("a savepoint is told from the sources that are dropped with it", () => {
  const savepoint = ["job/chk-4/_metadata", `job/shared/${UUID}`];
  expect(taken(...savepoint, "job/.DS_Store", "src/Order.java")).toEqual(savepoint);
  expect(taken("Order.java", "state.zip", "_metadata")).toEqual(["state.zip", "_metadata"]);
});

test("one that a repository keeps for its tests is not the old side", () => {
  expect(taken("repo/src/Job.java", "repo/test/_metadata", "repo/lib.zip")).toEqual([]);
});
