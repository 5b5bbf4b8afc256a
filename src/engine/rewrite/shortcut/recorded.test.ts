import { expect, test } from "vitest";
import { loadCases } from "../../testing/cases";
import { takenOf } from "../testing/both-ways";

test.each([
  ["state-pojo", 600],
  ["state-combinations", 500],
  ["state-releases", 300],
  ["state-avro", 140],
  ["registry-avro", 800],
])("%s: the shortcut gives what the general way gives", async (file, least) => {
  const cases = loadCases(`${file}.jsonl`).filter(({ scenario }) => scenario.records);
  let taken = 0;
  for (const { scenario } of cases.filter((_, index) => index % 5 === 0)) {
    taken += await takenOf(scenario, 30);
  }
  expect(taken).toBeGreaterThan(least);
});
