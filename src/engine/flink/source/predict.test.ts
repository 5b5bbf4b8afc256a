import { expect, test } from "vitest";
import { compareSnapshots } from "../../testing/predicted-snapshots";
import { FIXTURES, fixtureBytes, fixtureSources, rangedFiles } from "../../testing/savepoints";

const compare = (name, flink, files) =>
  compareSnapshots(
    { version: 1, kind: "state", old: { files, flink }, new: { files } },
    rangedFiles(fixtureBytes(name)),
  );

test("the source of each fixture predicts the snapshots that Flink wrote", async () => {
  let total = 0;
  for (const { name, flink } of FIXTURES) {
    const { compared, differences } = await compare(name, flink, fixtureSources(name));
    expect.soft(differences, name).toEqual([]);
    expect.soft(compared, name).not.toBe(0);
    total += compared;
  }
  expect(total).toBeGreaterThanOrEqual(390);
});

test("other source does not", async () => {
  const files = fixtureSources("shop").map((file) => ({
    ...file,
    text: file.text.replace("int orders", "long orders"),
  }));
  expect((await compare("shop", "2.2", files)).differences).toEqual([
    'customer differs at "orders"',
  ]);
});
