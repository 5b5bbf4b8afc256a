import { linkTo } from "../../src/engine";
import { change, javaClass } from "../../src/lessons/scenarios";
import { expectAccessible } from "../support/axe";
import { expect, Playground, test } from "../support/playground";

const blogPost = (iframe: string) =>
  `<!doctype html><html lang="en"><title>A post</title>
   <main style="width: 720px"><h1>A post</h1>${iframe}</main>`;

test("an embed runs in another origin's page, leaves drafts alone and links back", async ({
  playground,
  page,
  context,
  serve,
}) => {
  await playground.open();
  await playground.type("New", "// mine\n");
  await playground.openExample("Widen an int");
  const iframe = await playground.copyFromMenu("Copy the embed code");
  await expect(playground.notice).toContainText("Embed code copied");
  expect(iframe).toContain("/tools/playground/?embed#v1/");

  // Another port is another origin but the same site, so the frame does share the page's storage.
  const blog = await serve(new Map([["/", blogPost(iframe)]]));
  await page.goto(blog.origin);
  const frame = page.frameLocator("iframe");
  const stored = () =>
    frame.locator("body").evaluate(() => JSON.stringify([localStorage, sessionStorage]));
  const headline = frame.getByTestId("headline");
  await expect(headline).toHaveAttribute("data-risk", "fails");
  await expect(headline).toBeInViewport();
  await expect(frame.getByRole("button", { name: "Drafts" })).toBeHidden();
  const before = await stored();
  expect(before).toContain("// mine");
  // What the full page left for its next load in this tab is still there.
  expect(before).toContain("schema-evolution:session");

  await frame.locator("[data-testid=editor-new][data-ready=true]").click();
  const link = frame.getByRole("link", { name: "Open the full page" });
  const unedited = String(await link.getAttribute("href"));
  await page.keyboard.insertText("/*visitor*/");
  await expect(link).not.toHaveAttribute("href", unedited);

  const [opened] = await Promise.all([context.waitForEvent("page"), link.click()]);
  const full = new Playground(opened);
  await expect(full.code("New")).toContainText("/*visitor*/");
  await expect(full.button("Drafts")).toBeVisible();

  await page.reload();
  await expect(headline).toHaveAttribute("data-risk", "fails");
  await expect(frame.getByTestId("editor-new")).not.toContainText("/*visitor*/");
  expect(await stored()).toBe(before);
});

test("an embedded lesson asks for a prediction, and is accessible", async ({ page }) => {
  await page.setViewportSize({ width: 720, height: 600 });
  await page.goto("./?embed#lesson/add-field");
  await page.locator("button[data-tone=none]").click();
  await expect(page.getByTestId("headline")).toHaveAttribute("data-risk", "none");
  await expectAccessible(page, "embed");
});

test("a small embed opens on the change, with all answers in view", async ({ page }) => {
  const fields = Array.from({ length: 30 }, (_, index) => `public int field${index};`);
  const order = (last: string) => javaClass("Order", ...fields, last);
  const scenario = change(order("public double amount;"), order("public double total;"));
  const link = await linkTo({ ...scenario, title: "Week 3", predict: true }, "http://localhost/");
  for (const width of [800, 720]) {
    await page.setViewportSize({ width, height: 500 });
    await page.goto(`./?embed&width=${width}${new URL(link).hash}`);
    const lines = page.locator("[data-ready=true] .view-line");
    await expect(lines.getByText("amount")).toBeInViewport({ ratio: 1 });
    await expect(lines.getByText("total")).toBeInViewport({ ratio: 1 });
    for (const risk of ["none", "changes-data", "unknown", "fails"]) {
      await expect(page.locator(`button[data-tone=${risk}]`)).toBeInViewport({ ratio: 1 });
    }
    await page.locator("button[data-tone=none]").click();
    await expect(page.getByTestId("headline")).toBeVisible();
    await expect(lines.getByText("total")).toBeInViewport({ ratio: 1 });
  }
});
