import { expect, test } from "vitest";
import { operatorName, signatureOf, sizeText } from "./names";

test.each([
  [0, "0 B"],
  [999, "999 B"],
  [5_134, "5.1 kB"],
  [9_990, "10 kB"],
  [999_900, "1.0 MB"],
  [1_073_741_824, "1.1 GB"],
])("%i bytes are %s", (bytes, text) => {
  expect(sizeText(bytes)).toBe(text);
});

test("a state is written as the job declares it", () => {
  expect(signatureOf({ kind: "map", mapKey: "String", type: "Order" })).toBe(
    "MapState<String, Order>",
  );
  expect(signatureOf({ kind: "union-list" })).toBe("ListState<?>");
});

test("an operator without a name takes that of the new job's operator with its id", () => {
  const id = "340cc430c22d2c1931c0a6ba59e7aa1b";
  const index = { jobs: [{ operators: [{ label: "score", new: { id } }] }] };
  expect([operatorName({ id }, index), operatorName({ id })]).toEqual(["score", "340cc430"]);
});
