import { expect, test } from "vitest";
import { LIMITS } from "../engine";
import { evaluate } from "../engine/testing/engine";
import { FIRST_EXAMPLES } from "../lessons/examples";
import { digest } from "./digest";

test("every record is counted, and a bad one far down keeps its number and its place", async () => {
  const good = `{"id": 1, "customer": "c", "amount": 2.5, "quantity": 1, "giftWrap": true}\n`;
  const text = `${good.repeat(9_999)}{"id": "seven"}\n`;
  const host = { evaluate, onProgress: () => {} };
  const { records } = await digest({ ...FIRST_EXAMPLES.state, records: text }, host, "records");

  expect(records.total).toBe(10_000);
  expect(records.counts).toEqual({ changed: 9_999, invalid: 1 });
  expect(records.listed).toHaveLength(LIMITS.viewedRecords + 1);
  const { number, range } = records.listed.at(-1);
  expect(number).toBe(10_000);
  expect(range.start).toBeGreaterThanOrEqual(good.length * 9_999);
});
