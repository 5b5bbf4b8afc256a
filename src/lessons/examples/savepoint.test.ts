import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { rangedBlob, readSavepoint, readScenario } from "../../engine";
import { isShopStructure, SAVEPOINT_EXAMPLES } from "./savepoint";

test("the example has the structure that is read from its file (`vitest -u` writes it)", async () => {
  const zip = new Blob([readFileSync(new URL("shop-savepoint.zip", import.meta.url))]);
  const { side } = await readSavepoint([rangedBlob("shop.zip", zip)]);
  await expect(`${JSON.stringify(side.savepoint, null, 2)}\n`).toMatchFileSnapshot(
    "shop-savepoint.json",
  );
});

test("its structure is recognised as a link gives it back, and no other is", () => {
  const { scenario } = SAVEPOINT_EXAMPLES["real-savepoint"];
  const { savepoint } = readScenario(JSON.parse(JSON.stringify(scenario))).old;
  expect(isShopStructure(savepoint)).toBe(true);
  expect(isShopStructure({ ...savepoint, operators: [] })).toBe(false);
});
