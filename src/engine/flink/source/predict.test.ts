import { expect, test } from "vitest";
import { compareSnapshots } from "../../testing/predicted-snapshots";
import { FIXTURES, fixtureBytes, fixtureSources, rangedFiles } from "../../testing/savepoints";

const compare = (name, flink, files) =>
  compareSnapshots(
    { version: 1, kind: "state", old: { files, flink }, new: { files } },
    rangedFiles(fixtureBytes(name)),
  );

test.each(FIXTURES)(
  "the source of $name predicts the snapshots that Flink wrote",
  async ({ name, flink }) => {
    const { compared, differences } = await compare(name, flink, fixtureSources(name));
    expect(differences).toEqual([]);
    expect(compared).toBeGreaterThan(0);
  },
);

test("other source does not", async () => {
  const files = fixtureSources("shop").map((file) => ({
    ...file,
    text: file.text.replace("int orders", "long orders"),
  }));
  expect((await compare("shop", "2.2", files)).differences).toEqual([
    'customer differs at "orders"',
  ]);
});
