import { expectAccessible } from "../support/axe";
import { expect, test, type Playground } from "../support/playground";

const VIEWS = "Views of the change";

async function editorsReady({ page }: Playground) {
  await expect(page.locator("[data-ready=true]").first()).toBeVisible();
  await expect(page.locator("[data-ready=false]")).toHaveCount(0);
}

/** Checks the whole page, then each of the other views, which change only the details. */
async function checkViews(playground: Playground, name: string) {
  const { page } = playground;
  await expect(playground.headline).toHaveAttribute("data-risk", /./);
  await editorsReady(playground);
  await expectAccessible(page, name);
  const tabs = await page.getByRole("tablist", { name: VIEWS }).getByRole("tab").all();
  expect(tabs.length).toBeGreaterThan(2);
  for (const tab of tabs.slice(1)) {
    const title = String(await tab.textContent());
    await tab.click();
    if (title === "Migration job")
      await expect(playground.button(/^Download/).first()).toBeEnabled();
    await expectAccessible(page, `${name}: ${title}`, "[data-testid=details]");
  }
}

for (const colorScheme of ["light", "dark"] as const) {
  test.describe(`axe finds nothing in the ${colorScheme} theme`, () => {
    // Colours are measured, so none may be halfway through a transition.
    test.use({ colorScheme, reducedMotion: "reduce" });

    test("in any view of any workspace", async ({ playground }) => {
      test.slow();
      await playground.open();
      for (const workspace of ["State", "Registry", "Statements"]) {
        await playground.tab(workspace).click();
        await checkViews(playground, workspace);
      }
    });

    test("in a fix's preview, the reference, the diff, a lesson and a menu", async ({
      playground,
      page,
    }) => {
      test.slow();
      await playground.open("./#rules");
      await playground.tab("Registry").click();
      await playground.button("Preview the fix").first().click();
      await playground.button("Diff").click();
      await expect(page.getByTestId("diff").locator(".line-insert").first()).toBeVisible();
      await expectAccessible(page, "preview, reference and diff");

      await playground.button("Diff").click();
      await page.goto("./#lesson/add-field");
      await expect(page.getByTestId("prediction")).toBeVisible();
      await editorsReady(playground);
      await playground.button("Examples").click();
      await expect(page.getByRole("menu")).toBeVisible();
      await expectAccessible(page, "lesson and menu");
    });
  });
}

test("the keyboard passes through the editors, edits, leaves and shares", async ({
  playground,
  page,
}) => {
  const { keyboard } = page;
  const editor = page.getByTestId("editor-new").getByRole("textbox");
  const hasFocus = () => editor.evaluate((element) => element === document.activeElement);
  await playground.open();
  await editorsReady(playground);
  for (let stops = 0; stops < 50 && !(await hasFocus()); stops++) await keyboard.press("Tab");
  await expect(editor).toBeFocused();
  await expect(editor).toHaveAccessibleName(/press Escape, then Tab/);

  await keyboard.type("//");
  await keyboard.press("Tab");
  await keyboard.type("mine\n");
  await expect(playground.code("New")).toContainText(/\/\/\s+mine/);
  await keyboard.press("ControlOrMeta+S");
  await expect(playground.notice).toContainText("Link copied");

  await keyboard.press("Escape");
  await keyboard.press("Tab");
  await expect(editor).not.toBeFocused();
  await expect(page.locator("main :focus")).toHaveCount(1);
});

test("a screen reader gets the headline as a status, and the field map as a table", async ({
  playground,
  page,
}) => {
  await playground.open();
  const status = page.getByRole("status").filter({ has: playground.headline });
  const before = String(await status.textContent());
  // A status is announced only if the same element changes.
  const element = await status.elementHandle();
  await playground.openExample("Widen an int");
  await playground.expectRisk("fails");
  expect(await element?.textContent()).not.toBe(before);
  expect(await element?.evaluate(({ isConnected }) => isConnected)).toBe(true);

  const table = page.getByRole("treegrid");
  await expect(table.getByRole("columnheader")).toHaveText(["Old", "New"]);
  const changed = table.getByRole("row", { name: /int.*incompatible.*long/i });
  await expect(changed.getByRole("gridcell")).toHaveCount(2);
});

test("on a phone nothing overflows, and on request nothing moves", async ({ playground, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await playground.open();
  for (const workspace of ["Registry", "Statements", "State"]) {
    await playground.tab(workspace).click();
    await expect(playground.headline).toHaveAttribute("data-risk", /./);
    await expect(playground.headline).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), workspace).toBe(360);
  }
  await playground.button("Share").click();
  await expect(playground.notice).toHaveCSS("animation-duration", "0s");
  await playground.type("New", "{");
  await expect(playground.headline).toHaveAttribute("data-stale", "true");
  await playground.settled();
  await expectAccessible(page, "phone, with an error in the text");
});

test("with storage full, the page says so, and saves once there is room", async ({
  playground,
  page,
}) => {
  await playground.open();
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler-${size}`, "x".repeat(size));
      } catch {
        // The next is half as big.
      }
    }
  });
  await playground.type("New", "// mine\n");
  const warning = page.getByRole("status").getByText("Not saved");
  await expect(warning).toBeVisible();
  await playground.expectRisk("changes-data");

  await page.evaluate(() => localStorage.clear());
  await page.keyboard.type(" ");
  await expect(warning).toBeHidden();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).toContain("// mine");
});

test("the keyboard works before the menus have loaded", async ({ page, playground }) => {
  await page.route("**/assets/{Examples,Share}Menu-*.js", () => {});
  await playground.open("./#rules");
  await page.getByRole("textbox", { name: "Search, or paste an exception" }).press("Escape");
  await expect(playground.button("Rules")).toBeFocused();
  await page.keyboard.press("ControlOrMeta+S");
  await expect(playground.notice).toContainText("Link copied");
  await expect(playground.button("Share")).toBeHidden();
});
