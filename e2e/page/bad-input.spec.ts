import { expect, test } from "../support/playground";
import { avro, pojo } from "../support/sources";

test("a syntax error is on its line, in words, over the dimmed last result", async ({
  playground,
  page,
}) => {
  await playground.open();
  const order = (field: string) =>
    pojo("Order", "long id", field).replace("example", "example.shop");
  await playground.paste("New", order("Map<String customer"));

  await expect(playground.problems).toContainText("new Order.java, line 5");
  await expect(playground.pane("New").locator(".squiggly-error").first()).toBeVisible();
  await expect(playground.headline).toHaveAttribute("data-stale", "true");
  await expect(page.getByTestId("details")).toHaveCSS("filter", "grayscale(1)");
  await expect(playground.field("total")).toContainText("renamed");

  await playground.focusEditor("Old");
  await playground
    .button(/line 5$/, playground.problems)
    .first()
    .click();
  await page.keyboard.press("ControlOrMeta+Shift+K");
  await playground.expectRisk("changes-data");
  await expect(playground.problems).toBeHidden();
  await expect(playground.field("customer")).toContainText("dropped");
});

test("one bad record is named, and does not hide the others", async ({ playground }) => {
  await playground.open();
  const order = (id: string) =>
    `{"id": ${id}, "customer": "c", "amount": 1.5, "quantity": 2, "giftWrap": false}`;
  await playground.pasteRecords([order(`"one"`), order("2")].join("\n"));

  await expect(playground.pane("Records").locator("[data-status=invalid]")).toContainText("line 1");
  await expect(playground.value("id", "after", 2)).toHaveText("2");
  await playground.page.getByLabel("Records to show").selectOption("invalid");
  await expect(playground.value("id", "after", 2)).toBeHidden();
});

test("a hung worker is replaced", async ({ playground, page }) => {
  await playground.open();
  const worker = page.workers().find((each) => each.url().includes("engine"));
  await worker?.evaluate(() => {
    self.postMessage = () => {
      for (;;);
    };
  });
  const closed = worker?.waitForEvent("close");
  expect(closed).toBeDefined();

  await playground.choose("Examples", "Add fields");
  await playground.choose("Examples", "Widen an int");
  await playground.expectRisk("fails");
  await closed;
});

test("an engine that cannot be fetched is reported, and can be tried again", async ({
  playground,
  page,
}) => {
  await page.route("**/engine.worker-*.js", (route) => route.abort(), { times: 1 });
  await playground.open();
  await expect(playground.problems).toContainText("could not run");

  await playground.button("Try again").click();
  await playground.expectRisk("changes-data");
});

test("past a limit there is a message, and the text is kept", async ({ playground }) => {
  await playground.open();
  const huge = `// my only copy\n${`// ${"x".repeat(200)}\n`.repeat(104_000)}`;
  await playground.pick(
    () => playground.choose("Add files", "Open files", playground.pane("New")),
    { "Huge.java": huge },
  );

  await expect(playground.problems).toContainText("over 20 MB");
  await expect(playground.code("New")).toContainText("// my only copy");
  await expect(playground.page.getByText("Not saved")).toBeVisible();
});

test("what users write stays text: on the page, in hovers and in Markdown", async ({
  playground,
  page,
}) => {
  const markup = "<img src=x> **bold** [a](b)";
  await playground.open();
  await playground.pastePair(
    pojo("Odd", "String __proto__", "String constructor"),
    pojo("Odd", "String __proto__", "int toString = 1"),
  );
  await playground.pasteRecords(`{"__proto__": "${markup}", "constructor": "c"}`);
  await expect(playground.value("__proto__", "after")).toHaveText(`"${markup}"`);
  await expect(playground.field("constructor")).toContainText("dropped");
  await expect(playground.value("toString", "after")).toHaveText("1");

  const markdown = await playground.copyFromMenu("Copy as Markdown");
  await expect(playground.notice).toContainText("Markdown copied");
  const outsideFences = markdown.replace(/^```[^]*?^```$/gm, "");
  expect(outsideFences).toContain("`constructor`");
  expect(outsideFences).not.toContain("<img");

  await playground.paste("New", avro("Odd", { name: "a", type: markup }));
  await expect(playground.problems).toContainText(markup);
  await playground.code("New").getByText("<img").hover();
  await expect(page.locator(".monaco-hover:visible")).toContainText(markup);
  await expect(page.locator("main img, .monaco-hover img")).toHaveCount(0);
});

test("the page's policy allows no inline script", async ({ browser, baseURL }) => {
  const page = await browser.newPage();
  await page.goto(baseURL ?? "");
  const ran = await page.evaluate(() => {
    const script = document.createElement("script");
    script.textContent = "document.body.dataset.ran = 'yes'";
    document.body.append(script);
    return document.body.dataset.ran;
  });
  await page.close();
  expect(ran).toBeUndefined();
});
