import { expect, test } from "vitest";
import { LIMITS } from "../engine";
import { evaluate } from "../engine/testing/engine";
import { FIRST_EXAMPLES } from "../store/examples";
import { digest } from "./digest";

test("every record is counted, and a bad one far down is still listed under its own number", async () => {
  const good = `{"id": 1, "customer": "c", "amount": 2.5, "quantity": 1, "giftWrap": true}\n`;
  const records = `${good.repeat(999)}{"id": "seven"}\n`;
  const evaluation = digest(await evaluate({ ...FIRST_EXAMPLES.state, records }));

  expect(evaluation.records.total).toBe(1000);
  expect(evaluation.records.counts).toEqual({ changed: 999, invalid: 1 });
  expect(evaluation.records.listed).toHaveLength(LIMITS.viewedRecords + 1);
  expect(evaluation.records.listed.at(-1)).toMatchObject({ number: 1000, status: "invalid" });
});
