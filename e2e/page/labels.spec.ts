import { expect, test } from "../support/playground";
import { avro, pojo } from "../support/sources";

const side = (text: string) => ({ files: [{ name: "Order.java", text }] });

test("a guessed rename is marked, its lost value struck through, and its fix readable", async ({
  playground,
  page,
}) => {
  const [before, after] = ["legacyCodeOfTheCustomerAccount", "emailAddressOfTheCustomerAccount"];
  const order = (name: string) => side(pojo("Order", "long id", `String ${name}`));
  await playground.openScenario({ kind: "state", old: order(before), new: order(after) });
  await expect(page.locator("[data-change=dropped]").first()).toHaveCSS(
    "text-decoration-line",
    "line-through",
  );
  const fix = playground.findings.getByRole("group", { name: "Fixes" }).getByRole("button").first();
  const [whole, title] = [
    await fix.boundingBox(),
    await fix.locator("> span").first().boundingBox(),
  ];
  expect(title.width).toBeGreaterThan(0.9 * whole.width);

  await playground.tab("Migration job").click();
  const row = page.locator(`[data-field=${after}]`);
  await expect(row).toContainText("a guess");
  await expect(playground.pane("Maven project")).toContainText("on a guess");
  await playground.button(/^Confirm/).click();
  await expect(row).toContainText("copied");
});

test("a chip does not contradict itself, and typed records are not dropped in silence", async ({
  playground,
}) => {
  const job = (...names: string[]) => `public class Job extends RichMapFunction<Long, Long> {
    public void open(OpenContext context) {
      ${names.map((name) => `getRuntimeContext().getState(new ValueStateDescriptor<>("${name}", Long.class));`).join("\n")}
    } }`;
  await playground.openScenario({
    kind: "state",
    old: side(job("kept", "gone")),
    new: side(job("kept")),
  });
  await expect(playground.button("gone lost")).toBeVisible();
  await playground.button("Swap").click();
  await expect(playground.button("gone new, starts empty")).toBeVisible();

  const id = { name: "id", type: "long" };
  const versions = [avro("A", id), avro("A", id, { name: "qty", type: "int" })].map((text) => ({
    text,
  }));
  const history = { kind: "registry", versions, pair: { reader: 0, writer: 1 } };
  await playground.openScenario({ ...history, records: '{"id": 1, "qty": "many"}' });
  await expect(playground.pane("Records")).toContainText("qty");
  await expect(playground.pane("Records")).not.toContainText("generated");
  const unchecked = playground.button("NONE accepted, but reads fail");
  await expect(unchecked.locator(".lucide-triangle-alert")).toBeVisible();
  await playground.openScenario({ ...history, records: '{"id": 1}' });
  await expect(playground.findings).toContainText("Your records fit v1, not v2");
});
