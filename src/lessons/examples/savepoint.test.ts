import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { rangedBlob, readSavepoint, readScenario } from "../../engine";
import { SAVEPOINT_EXAMPLES, shippedSavepoint } from "./savepoint";

test("the example has the structure that is read from its file (`vitest -u` writes it)", async () => {
  const zip = new Blob([readFileSync(new URL("shop-savepoint.zip", import.meta.url))]);
  const { side } = await readSavepoint([rangedBlob("shop.zip", zip)]);
  await expect(`${JSON.stringify(side.savepoint, null, 2)}\n`).toMatchFileSnapshot(
    "shop-savepoint.json",
  );
});

test("its file is found for its structure as a link gives that back, and for no other", () => {
  const { scenario } = SAVEPOINT_EXAMPLES["real-savepoint"];
  const { savepoint } = readScenario(JSON.parse(JSON.stringify(scenario))).old;
  expect(shippedSavepoint(savepoint)?.path).toBe("shop.zip");
  expect(shippedSavepoint({ ...savepoint, operators: [] })).toBeUndefined();
});
