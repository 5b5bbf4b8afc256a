import type { Page } from "@playwright/test";
import { page as en } from "../../src/i18n/en/page";
import { lessons as enLessons } from "../../src/i18n/en/lessons";
import { reference as enReference } from "../../src/i18n/en/reference";
import { en as enDictionary } from "../../src/i18n/en";
import { zhCN as zhDictionary } from "../../src/i18n/zh-CN";
import { lessons as zhLessons } from "../../src/i18n/zh-CN/lessons";
import { page as zh } from "../../src/i18n/zh-CN/page";
import { reference as zhReference } from "../../src/i18n/zh-CN/reference";
import { expect, test } from "../support/playground";

// What the service worker keeps is the offline tests' concern.
test.use({ serviceWorkers: "block" });

const RULE = "pojo/field-moved";

/** A text from each part of a language, by which the script that holds the part is known. */
const PARTS = {
  en: [en.drafts.hint, enDictionary.rules[RULE].title, enLessons.list.intro, enReference.search],
  "zh-CN": [
    zh.drafts.hint,
    zhDictionary.rules[RULE].title,
    zhLessons.list.intro,
    zhReference.search,
  ],
};

/** Tells which of some texts are in the scripts that the page has fetched so far. */
function watchScripts(page: Page) {
  const bodies: Promise<string>[] = [];
  page.on("response", (response) => {
    if (response.url().endsWith(".js")) bodies.push(response.text());
  });
  return async (texts: string[]) => {
    const scripts = (await Promise.all(bodies)).join("\n");
    return texts.filter((text) => scripts.includes(text));
  };
}

for (const [locale, other] of [
  ["en", "zh-CN"],
  ["zh-CN", "en"],
] as const) {
  test.describe(locale, () => {
    test.use({ locale });
    test("only this language is fetched, and each part when it is needed", async ({
      page,
      playground,
    }) => {
      const fetched = watchScripts(page);
      await playground.open();
      await expect(page.locator("html")).toHaveAttribute("lang", locale);
      await expect(page.getByTestId("editor-new")).toHaveAttribute("data-ready", "true");
      expect(await fetched(PARTS[locale])).toEqual(PARTS[locale].slice(0, 2));

      for (const [address, link] of [
        ["#lessons", "#lesson/add-field"],
        ["#rules", `#rule/${RULE}`],
      ]) {
        await page.goto(`./${address}`);
        await expect(page.getByTestId("guide").locator(`a[href="${link}"]`)).toBeVisible();
      }
      expect(await fetched(PARTS[locale])).toEqual(PARTS[locale]);
      expect(await fetched(PARTS[other])).toEqual([]);
    });
  });
}

test("the switch is remembered, and the editor then speaks Chinese too", async ({
  page,
  playground,
}) => {
  await playground.open("./#rules");
  await playground.button("简体中文").click();
  await expect(playground.headline).toContainText("可以恢复");
  await page.getByRole("textbox", { name: zhReference.search }).fill("删除枚举常量");
  await expect(page.getByTestId("guide").getByRole("link").first()).toHaveAttribute(
    "href",
    "#rule/enum/constant-removed",
  );

  await page.reload();
  await expect(page).toHaveTitle(zh.shell.name);
  await playground.focusEditor(zh.state.sides.new);
  await page.keyboard.press("ControlOrMeta+F");
  await expect(page.getByRole("textbox", { name: "查找", exact: true })).toBeVisible();

  await playground.button("English").click();
  await expect(playground.headline).toContainText("Restores");
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
});

test("with storage blocked, the switch works and keeps the text", async ({ page, playground }) => {
  await page.addInitScript(() => {
    for (const area of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, area, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  });
  await playground.open();
  await playground.type("New", "/* mine */");
  await playground.button("简体中文").click();
  await expect(playground.code(zh.state.sides.new)).toContainText("mine");
});

test("a language that cannot be fetched is said so, and the page stays as it is", async ({
  page,
  playground,
}) => {
  await playground.open();
  await expect(page.getByTestId("editor-new")).toHaveAttribute("data-ready", "true");
  await page.route("**/*.js", (route) => route.abort());
  await playground.button("简体中文").click();
  await expect(playground.notice).toContainText("could not be loaded");
  await expect(playground.headline).toContainText("Restores");
});
