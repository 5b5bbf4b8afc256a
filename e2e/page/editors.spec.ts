import { expect, test } from "../support/playground";
import { pojo } from "../support/sources";

test("the context menu has a background, and acts on the whole text", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.code("New").click({ button: "right", position: { x: 200, y: 16 } });
  await expect(page.locator(".monaco-menu-container .monaco-scrollable-element")).toHaveCSS(
    "background-color",
    "rgb(255, 255, 255)",
  );
  await expect(page.getByRole("menuitem")).toContainText([
    "Select all",
    "Replace with the clipboard",
    "Clear",
  ]);
  await page.getByRole("menuitem", { name: "Select all" }).hover();
  await page.keyboard.press("Enter");
  await page.keyboard.type("x");
  await expect(playground.code("New")).toHaveText("x");

  await playground.button("Examples").click();
  await expect(page.getByRole("menuitem").first()).toHaveText(/^Start.*empty/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a tap replaces or clears an editor, and a swipe on it scrolls the page", async ({
    playground,
    page,
  }) => {
    await playground.open();
    await expect(playground.code("New")).toBeVisible();
    const long = pojo("Visit", ...Array.from({ length: 60 }, (_, at) => `int field${at}`));
    await page.evaluate((text) => navigator.clipboard.writeText(text), long);
    await playground.button("Replace with the clipboard", playground.pane("Old")).tap();
    await expect(playground.tab("Visit.java")).toBeVisible();
    await playground.button("Clear", playground.pane("New")).tap();
    await expect(playground.code("New")).toHaveText("");
    await playground.button("Undo the last change").tap();

    const session = await page.context().newCDPSession(page);
    async function swipeUp(pane: string) {
      const { y } = await playground.pane(pane).locator("[data-ready=true]").boundingBox();
      const touch = (type, ...heights: number[]) =>
        session.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: heights.map((height) => ({ x: 200, y: y + height })),
        });
      await touch("touchStart", 200);
      for (let height = 180; height > 0; height -= 20) await touch("touchMove", height);
      await touch("touchEnd");
    }
    const scrolled = () => page.evaluate(() => scrollY);

    await swipeUp("Old");
    await expect(playground.code("Old")).not.toContainText("package");
    expect(await scrolled()).toBe(0);
    await swipeUp("New");
    await expect.poll(scrolled).toBeGreaterThan(50);
  });
});
