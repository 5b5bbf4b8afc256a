import { expect, test } from "../support/playground";
import { avro, pojo } from "../support/sources";

test("the page opens on an answer, and does not wait for Monaco", async ({ playground, page }) => {
  await page.route("**/assets/monaco-*.js", () => {});
  await playground.open();

  await playground.expectRisk("changes-data");
  for (const part of [
    playground.pane("Old").getByRole("textbox"),
    playground.headline,
    playground.field("total"),
    playground.findings.getByRole("listitem").first(),
    playground.value("total", "before"),
  ]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }

  await playground.pane("New").getByRole("textbox").fill(pojo("Invoice", "long id"));
  await playground.expectRisk("fails");
});

test("a POJO pair: outcomes, rewritten values, and the same again from its link", async ({
  playground,
  openElsewhere,
}) => {
  await playground.open();
  await playground.pastePair(
    pojo("Account", "long id", "String owner", "boolean locked"),
    pojo("Account", "long id", "String owner", "int retries = 3"),
  );
  await playground.pasteRecords(`{"id": 9007199254740993, "owner": "Ada", "locked": true}`);
  await expect(playground.value("owner", "after")).toHaveText(`"Ada"`);

  for (const view of [playground, await openElsewhere(await playground.copyLink())]) {
    await view.expectRisk("changes-data");
    await expect(view.tab("Account.java")).toHaveCount(2);
    await expect(view.field("id")).toContainText("kept");
    await expect(view.field("id")).toContainText("LongSerializer");
    await expect(view.field("locked")).toContainText("dropped");
    await expect(view.field("retries")).toContainText("added");
    await expect(view.value("id", "after")).toHaveText("9007199254740993");
    await expect(view.value("locked", "before")).toHaveAttribute("data-change", "dropped");
    await expect(view.value("retries", "after")).toHaveText("3");
    await expect(view.pane("New").locator(".field-mark-added")).toHaveCount(1);
    await expect(view.pane("Old").locator(".squiggly-warning")).toHaveCount(1);
  }
});

test("an Avro pair: outcomes, rewritten values, and the same again from its link", async ({
  playground,
  openElsewhere,
}) => {
  await playground.open();
  await playground.pastePair(
    avro("Trip", { name: "km", type: "int" }, { name: "cab", type: "string" }),
    avro(
      "Trip",
      { name: "km", type: "double" },
      { name: "vehicle", type: "string", aliases: ["cab"] },
      { name: "tip", type: "long", default: 5 },
    ),
  );
  await playground.pasteRecords(`{"km": 12, "cab": "B-7"}`);
  await expect(playground.value("km", "before")).toHaveText("12");

  for (const view of [playground, await openElsewhere(await playground.copyLink())]) {
    await view.expectRisk("none");
    await expect(view.tab("Trip.avsc")).toHaveCount(2);
    await expect(view.field("km")).toContainText("promoted");
    await expect(view.field("vehicle")).toContainText("renamed");
    await expect(view.value("km", "after")).toHaveText("12.0");
    await expect(view.value("vehicle", "after")).toHaveText(`"B-7"`);
    await expect(view.value("tip", "after")).toHaveText("5");
  }

  await playground.page
    .getByLabel("The Java class of the Avro state")
    .last()
    .selectOption("generic");
  const markdown = await playground.copyFromMenu("Copy as Markdown");
  await expect(playground.notice).toContainText("Markdown copied");
  const link = /\(<(.*)>\)/.exec(markdown)?.[1] ?? "";
  const shared = await openElsewhere(link);
  await expect(shared.page.getByLabel("The Java class of the Avro state").last()).toHaveValue(
    "generic",
  );
});

test("one selection runs through the editors, the map, the records and the bytes", async ({
  playground,
  page,
}) => {
  await playground.open();
  const litRecordLine = playground.pane("Records").locator(`[data-record="1"] [data-lit="true"]`);

  await playground.code("Old").getByText("quantity").click();
  await expect(playground.field("quantity")).toHaveAttribute("aria-selected", "true");
  await expect(litRecordLine).toHaveAttribute("data-path", "quantity");
  await expect(playground.pane("New").locator(".view-overlays .lit-line")).toHaveCount(1);

  await playground.value("customer", "before").hover();
  await expect(playground.field("customer")).toHaveAttribute("data-lit", "true");

  await page.getByRole("treegrid").press("Home");
  await page.keyboard.press("ArrowDown");
  const selected = page.getByRole("row", { selected: true });
  await expect(litRecordLine).toHaveAttribute(
    "data-path",
    (await selected.getAttribute("data-path")) ?? "",
  );

  await playground.tab("Bytes").click();
  const bytes = (name: string) => page.getByRole("group", { name }).locator(`[data-path="id"]`);
  await bytes("Before").click();
  await expect(bytes("After")).toHaveAttribute("data-lit", "true");
  await expect(bytes("After").locator("code")).toHaveText(/^00( [\da-f]{2}){8}$/);
  await expect(litRecordLine).toHaveAttribute("data-path", "id");
});

test("a field lights up even if what the pointer came from was just redrawn", async ({
  playground,
  page,
}) => {
  await playground.open();
  const row = page.getByRole("treegrid").locator("[data-outcome=added]").first();
  const { x, y } = await row.evaluate((element) => element.getBoundingClientRect().toJSON());
  await playground.code("New").getByText("class").hover();
  // Monaco replaces a line's elements whenever it marks it. The page is kept busy, as a slow one
  // would be, so that the pointer has moved on before the next frame.
  const redrawn = page.evaluate(() => {
    const hovered = [...document.querySelectorAll(":hover")].at(-1);
    hovered?.replaceWith(hovered.cloneNode(true));
    console.log("redrawn");
    for (const end = Date.now() + 500; Date.now() < end;);
  });
  await page.waitForEvent("console", (message) => message.text() === "redrawn");
  await Promise.all([page.mouse.move(x + 400, y + 10), redrawn]);
  await expect(row).toHaveAttribute("data-lit", "true");
});

test("a field stays selected while it is renamed", async ({ playground, page }) => {
  await playground.open();
  await playground.code("New").getByText("quantity").click();
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("x");
  await expect(page.getByRole("row", { selected: true })).toContainText("renamed");
});

test("the selection follows a cursor that moves right after a key", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.code("New").getByText("quantity").click();
  for (const key of ["End", "Space", "ArrowUp"]) await page.keyboard.press(key);
  await expect(playground.field("currency")).toHaveAttribute("aria-selected", "true");
});

test("records and bytes catch up with typing when their view is opened", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.pastePair(pojo("Order", "long id", "int lost"), pojo("Order", "long id"));
  await playground.tab("Migration job").click();
  await playground.paste("New", pojo("Order", "long id", "long added"));
  await playground.settled();

  await playground.tab("Fields").click();
  await expect(playground.value("added", "after")).toBeVisible();
  await playground.tab("Bytes").click();
  await expect(
    page.getByRole("group", { name: "After" }).locator(`[data-path="added"]`),
  ).toBeVisible();
});

test("role, backend, TTL and release each change the answer", async ({ playground, page }) => {
  await playground.open();
  await playground.openExample("Drop a field from a key");
  await playground.expectRisk("fails");
  await expect(
    page.getByTestId("key-collision").getByRole("button", { name: /warehouse/ }),
  ).toHaveCount(2);

  await page.getByLabel("Used in").selectOption("map-key");
  await playground.expectRisk("fails");
  await page.getByLabel("Backend").selectOption("heap");
  await expect(page.getByText("compatible after migration", { exact: true })).toBeVisible();

  await playground.openExample("Add fields");
  await playground.button("TTL", playground.pane("New")).click();
  await playground.expectRisk("none");
  await page.getByLabel("The Flink release that wrote the savepoint").selectOption("1.20");
  await page.getByLabel("The Flink release that restores it").selectOption("1.20");
  await playground.expectRisk("fails");

  const note = playground.findings.getByText("Taken from Flink’s docs and source");
  await expect(note).toBeHidden();
  await page.getByLabel("The Flink release that wrote the savepoint").selectOption("1.9");
  await expect(note).toBeVisible();
});

test("one click asks about the upgrade alone, and the steps show where it stops", async ({
  playground,
  page,
}) => {
  await playground.open();
  const cart = pojo("Cart", "java.util.List<String> skus");
  await playground.pastePair(cart, cart.replace("}", "public int size;\n}"));
  await playground.expectRisk("none");

  await playground.button(/^Same code, 1\.20 → 2\./).click();
  await playground.expectRisk("fails");
  await expect(playground.code("New")).not.toContainText("size");
  await expect(playground.findings).toContainText("StateMigrationException");

  await playground.tab("Restore steps").click();
  const stop = page.locator(`li[data-status="fails"]`);
  await expect(stop).toContainText("StateMigrationException");
  await playground.button("skus", stop).click();
  await playground.tab("Fields").click();
  await expect(playground.field("skus")).toHaveAttribute("aria-selected", "true");

  await playground.button("Undo").click();
  await expect(playground.code("New")).toContainText("size");
});

test("swap, the text diff, resizing and the theme", async ({ playground, page }) => {
  await playground.open();
  await playground.openExample("Add fields");
  await playground.button("Swap").click();
  await playground.expectRisk("changes-data");
  await expect(playground.code("Old")).toContainText("retriesLeft");

  await playground.button("Diff").click();
  await expect(page.getByTestId("diff").locator(".view-overlays .line-delete")).toHaveCount(2);
  await playground.button("Diff").click();

  const width = async () => (await playground.pane("Old").boundingBox())?.width ?? 0;
  const before = await width();
  await page.getByRole("separator").first().press("ArrowRight");
  await expect.poll(width).toBeGreaterThan(before);

  await playground.button("Use the dark theme").click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(21, 24, 30)");
  await expect(playground.pane("Old").locator(".monaco-editor")).toHaveClass(/vs-dark/);
});

test("the keyboard alone gets out of an editor and through a menu", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.focusEditor("Old");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("separator").first()).toBeFocused();

  await playground.button("Examples").press("Enter");
  await expect(page.getByRole("menuitem").first()).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("menuitem").nth(1)).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("menuitem", { name: "Add fields" })).toBeFocused();
  await page.keyboard.press("Enter");
  await playground.expectRisk("none");
});

test("a long map folds what is unchanged, and draws only what is in view", async ({
  playground,
  page,
}) => {
  await playground.open();
  const fields = Array.from(
    { length: 1500 },
    (_, index) => `int f${String(index).padStart(4, "0")}`,
  );
  await playground.pastePair(pojo("Wide", ...fields), pojo("Wide", ...fields, "int last"));
  await expect(playground.field("last")).toContainText("added");

  await page.getByRole("gridcell", { name: "1,500 unchanged" }).first().click();
  await expect(playground.field("f0001")).toContainText("kept");
  expect(await page.getByRole("row").count()).toBeLessThan(60);
  expect(await playground.pane("Records").locator("[data-path]").count()).toBeLessThan(100);

  await page.getByRole("treegrid").press("End");
  await expect(playground.field("last")).toBeInViewport();
  await expect(playground.code("New")).toContainText("int last");
});

test("typing changes the rows that are scrolled to, and a slip leaves the whole map", async ({
  playground,
  page,
}) => {
  const fields = (type: string) => Array.from({ length: 300 }, (_, index) => `${type} f${index}`);
  await playground.open();
  await playground.pastePair(pojo("Wide", ...fields("int")), pojo("Wide", ...fields("long")));
  await playground.expectRisk("fails");
  await page.getByRole("treegrid").press("End");
  await expect(playground.field("f299")).toBeInViewport();

  await playground.code("New").getByText("f299").click();
  await page.keyboard.press("End");
  await page.keyboard.type(" public int late;");
  await expect(playground.field("late")).toContainText("added");
  await page.keyboard.type("#");
  await expect(playground.headline).toHaveAttribute("data-stale", "true");

  await page.getByRole("treegrid").evaluate((map) => map.scrollTo(0, 0));
  await expect(playground.field("f1")).toBeInViewport();
  await page.keyboard.press(process.platform === "darwin" ? "Meta+ArrowUp" : "Control+Home");
  await expect(playground.code("New")).toContainText("class Wide");
  await expect(playground.pane("New").locator(".field-mark-incompatible").first()).toBeVisible();
});

test("among very many fields, those that are scrolled to are marked", async ({
  playground,
  page,
}) => {
  const fields = Array.from({ length: 900 }, (_, index) => `int f${index}`);
  await playground.open();
  await playground.pastePair(
    pojo("Wide", "int gone", ...fields),
    pojo("Wide", "int a", ...fields, "long z"),
  );
  await playground.expectRisk("changes-data");
  await page.getByRole("treegrid").press("Home");
  await expect(playground.pane("New").locator(".field-mark-renamed")).toBeVisible();
  await page.getByRole("treegrid").press("End");
  await expect(playground.pane("New").locator(".field-mark-added")).toBeVisible();
});

test("on a phone the panes stack, with the answer in view", async ({ playground, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await playground.open();

  for (const workspace of ["State", "Registry"]) {
    await playground.tab(workspace).click();
    await expect(playground.pane("Records")).toContainText("Record 1");
    await expect(playground.headline).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect((await playground.findings.boundingBox())?.width).toBe(390);
  }
});
