import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test, type Playground } from "../support/playground";
import { pojo } from "../support/sources";

const OLD = pojo("Order", "int id", "String buyer", "long quantity");
const NEW = pojo(
  "Order",
  "long id",
  "int quantity",
  "boolean paid",
  "String customer",
  "String note",
);

function converted(playground: Playground, path: string) {
  const line = `[data-record="1"] [data-path="${path}"]`;
  return playground.pane("Converted records").locator(`${line} [data-side="after"]`);
}

async function openJob(playground: Playground) {
  await playground.open();
  await playground.pastePair(OLD, NEW);
  await playground.pasteRecords('{"id": 7, "buyer": "Ada", "quantity": 3}');
  await playground.expectRisk("fails");
  await playground.tab("Migration job").click();
}

test("pair a field, see the records, and download the job that does the same", async ({
  playground,
  page,
  openElsewhere,
}) => {
  await openJob(playground);
  const project = playground.pane("Maven project");
  await expect(converted(playground, "id")).toHaveText("7");
  await expect(converted(playground, "quantity")).toContainText("decideOrderQuantity");
  await expect(converted(playground, "customer")).toHaveText("null");
  await expect(project).toContainText("1 method for you to write");
  await expect(project).toContainText("buyer of Order");

  await page.getByRole("combobox", { name: "Source of Order.customer" }).selectOption("buyer");
  await expect(converted(playground, "customer")).toHaveText('"Ada"');
  await expect(project).not.toContainText("buyer of Order");
  await project.getByRole("textbox", { name: "Operator uid" }).fill("orders");
  await expect(project).toContainText("Any state of operator orders");

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    playground.button("Download the project as a zip").click(),
  ]);
  const files = unzipSync(readFileSync(await download.path()));
  const text = (name: string) => strFromU8(files[`state-migration/${name}`] ?? new Uint8Array());
  const java = "src/main/java";
  expect(text(`import/${java}/migration/Conversion.java`)).toContain(
    '.set("customer", old.get("buyer"))',
  );
  expect(text(`export/${java}/migration/OldJob.java`)).toContain('forUid("orders")');
  expect(text(`export/${java}/com/example/Order.java`)).toBe(OLD);
  expect(text(`import/${java}/com/example/Order.java`)).toBe(NEW);

  const other = await openElsewhere(await playground.copyLink());
  await other.tab("Migration job").click();
  await expect(converted(other, "customer")).toHaveText('"Ada"');
});

test("a setting that is wrong is named, and can be put right", async ({ playground, page }) => {
  await openJob(playground);
  const keyType = page.getByRole("textbox", { name: "Key type" });
  const download = playground.button("Download the project as a zip");

  await keyType.fill("List<");
  await expect(page.getByRole("tabpanel", { name: "Migration job" })).toContainText("List<");
  await expect(download).toBeDisabled();
  await keyType.fill("Long");
  await expect(download).toBeEnabled();
});

test("the job goes away with the risk, and the findings come back", async ({ playground }) => {
  await openJob(playground);
  await expect(playground.pane("Maven project")).toBeVisible();

  await playground.paste("New", OLD);
  await playground.expectRisk("none");
  await expect(playground.tab("Migration job")).toBeHidden();
  await expect(playground.findings).toBeVisible();
});
