import { LESSONS } from "../../src/lessons";
import { expect, Playground, test } from "../support/playground";
import { pojo } from "../support/sources";

const side = (...texts: string[]) => ({
  files: texts.map((text) => ({ name: `${/class (\w+)/.exec(text)?.[1]}.java`, text })),
});
const about = (name: string) => ({
  kind: "state",
  old: side(pojo(name, "int id", "int gone")),
  new: side(pojo(name, "int id")),
});

test("links, examples and rules are steps that Back and Forward restore, and typing is none", async ({
  playground,
  page,
}) => {
  await playground.openScenario(about("Alpha"));
  const link = page.url();
  await playground.openExample("Widen an int");
  await page.goBack();
  await expect(playground.code("New")).toContainText("Alpha");
  await expect(page).toHaveURL(link);

  const steps = await page.evaluate(() => history.length);
  await playground.type("New", "// a\n");
  await playground.tab("Bytes").click();
  expect(await page.evaluate(() => history.length)).toBe(steps);
  await playground.openScenario(about("Beta"));
  await page.reload();
  await expect(playground.code("New")).toContainText("Beta");
  await page.goBack();
  await expect(playground.code("New")).toContainText(/\/\/\sa.*Alpha/);
  await expect(playground.tab("Bytes")).toHaveAttribute("aria-selected", "true");
  await page.goForward();
  await expect(playground.code("New")).toContainText("Beta");

  await page.getByRole("link", { name: "About the rule pojo/field-removed" }).click();
  await expect(page).toHaveURL(/#rule\//);
  await playground.type("New", "// b\n");
  await page.goBack();
  await expect(page.getByTestId("guide")).toBeHidden();
  await expect(playground.code("New")).toContainText(/\/\/\sb.*Beta/);
});

test("Share puts the link in the address bar, and it carries the view", async ({
  playground,
  page,
  openElsewhere,
}) => {
  await playground.open();
  await playground.openExample("A whole job");
  const stops = (within: Playground) => within.button(/^stops/);
  const lastFile = (within: Playground) =>
    within.page.getByRole("tablist", { name: "Files" }).last().getByRole("tab").last();
  await stops(playground).click();
  await lastFile(playground).click();
  await playground.tab("Bytes").click();
  await expect(page).toHaveURL(await playground.copyLink());
  const shared = page.url();
  await playground.button("Diff").click();
  await expect(page).not.toHaveURL(shared);

  const other = await openElsewhere(page.url());
  await expect(other.pane("Diff")).toBeVisible();
  await expect(stops(other)).toHaveAttribute("aria-pressed", "true");
  await expect(lastFile(other)).toHaveAttribute("aria-selected", "true");
  await expect(other.tab("Bytes")).toHaveAttribute("aria-selected", "true");

  await playground.tab("Registry").click();
  await playground.tab("Matrix").click();
  await playground.button(/^v1 reads v2:/).click();
  await playground.openExample("Change a windowed aggregate");
  await page.locator("[data-strategy=from-timestamp]").click();
  await other.open(await playground.copyLink());
  await expect(other.page.locator("[data-strategy=from-timestamp]")).toHaveAttribute(
    "aria-pressed",
    "true",
  );

  const otherQuestion = page.locator("[aria-pressed]:has(.lucide-table-2)");
  const beforeQuestion = page.url();
  await otherQuestion.click();
  await expect(page).not.toHaveURL(beforeQuestion);
  await page.reload();
  await expect(otherQuestion).toHaveAttribute("aria-pressed", "true");
  await page.goBack();
  await expect(playground.button(/^v1 reads v2:/)).toHaveAttribute("aria-pressed", "true");
});

test("an attempt stays with its lesson, and closing that brings back this tab's own work", async ({
  playground,
  page,
  context,
}) => {
  await playground.open();
  await playground.type("New", "// one\n");
  await playground.button("Lessons").click();
  await page.locator('a[href="#lesson/add-field"]').click();
  await page.locator(`section button[data-tone=${LESSONS["add-field"].answer}]`).click();
  await playground.type("New", "// try\n");
  await page.goBack();
  await page.goBack();
  await expect(page.getByTestId("guide")).toBeHidden();
  await expect(playground.code("New")).toContainText("// one");
  await playground.button("Drafts").click();
  await expect(page.getByRole("menuitem", { name: /^Delete/ })).toHaveCount(1);
  await page.goto("./#lesson/add-field");

  const second = new Playground(await context.newPage());
  await second.open("./#lesson/add-field");
  await expect(second.code("New")).toContainText("// try");
  await second.button("Close the panel").click();
  await second.type("New", "// two\n");
  await second.page.close({ runBeforeUnload: true });

  await page.reload();
  await playground.button("Close the panel").click();
  await expect(playground.code("New")).toContainText("// one");
  await expect(playground.code("New")).not.toContainText("// two");
});

test("drafts show their change and verdict, take a name, and are not promised once deleted", async ({
  playground,
  page,
}) => {
  await playground.openScenario(about("Order"));
  await playground.type("New", " ");
  await playground.openExample("Widen an int");
  await playground.paste("New", pojo("Order", "int id"));
  await playground.paste("Old", pojo("Order", "long id"));
  await playground.button("Drafts").click();
  await expect(page.getByRole("menuitem", { name: /^Order/ })).toHaveText([
    /id: long → int.*not restore/,
    /−gone.*Restores, but/,
  ]);

  await page.getByRole("menuitem", { name: "Name the draft" }).first().click();
  await page.keyboard.type("Release 7\n");
  await page.reload();
  await playground.choose("Drafts", "Delete the draft Release 7");
  await playground.openExample("Widen an int");
  await expect(page.getByText("kept under Drafts")).toBeHidden();
});
