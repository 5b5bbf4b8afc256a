import type { Page } from "@playwright/test";
import { lessons } from "../../src/i18n/en/lessons";
import { page as pageWords } from "../../src/i18n/en/page";
import { lessons as zhLessons } from "../../src/i18n/zh-CN/lessons";
import { page as zhPage } from "../../src/i18n/zh-CN/page";
import { LESSONS, type LessonId } from "../../src/lessons";
import { expectAccessible } from "../support/axe";
import { expect, test, type Playground } from "../support/playground";

/** Another language is one more line. */
const LANGUAGES = [
  { locale: "en", words: lessons, page: pageWords },
  { locale: "zh-CN", words: zhLessons, page: zhPage },
];

const ONE_OF_EACH_TRACK = [
  "add-field",
  "change-key",
  "add-uid",
  "avro-default",
  "read-a-savepoint",
  "backward",
  "carry-offsets",
];

function solutionText(id: LessonId) {
  const { solution } = LESSONS[id];
  if (solution.kind === "state") return solution.new.files[0].text;
  return solution.kind === "registry" ? solution.versions.at(-1).text : solution.new;
}

/** Replaces the text of the last editor, which is the new side in every workspace and language. */
async function write(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  const editor = page.locator("[data-testid^=editor-]").last();
  await expect(editor).toHaveAttribute("data-ready", "true");
  await editor.click({ position: { x: 200, y: 16 } });
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("ControlOrMeta+V");
}

async function predict(playground: Playground, id: LessonId, words = lessons) {
  const { start, answer } = LESSONS[id];
  await playground.button(words.prediction.choices[start.kind][answer]).press("Enter");
  await playground.expectRisk(answer);
}

async function expectNoViolations(page: Page, selector = "[data-testid=guide]") {
  await expectAccessible(page, selector, selector);
}

for (const { locale, words, page: shell } of LANGUAGES) {
  test.describe(locale, () => {
    test.use({ locale });
    test("a lesson of each track is predicted, seen, solved and remembered", async ({
      page,
      playground,
    }) => {
      test.slow();
      const linkTo = (id: LessonId) => page.locator(`a[href="#lesson/${id}"]`);
      await page.goto("./");
      await playground.button(shell.guide.titles.lessons).click();
      for (const id of ONE_OF_EACH_TRACK) {
        await test.step(id, async () => {
          await expect(linkTo(id)).not.toContainText(words.list.done);
          await linkTo(id).click();
          await expect(page).toHaveURL(new RegExp(`#lesson/${id}$`));
          await expect(page.getByText(words.prediction.hidden)).toBeVisible();
          await expect(playground.headline).toBeHidden();

          await predict(playground, id, words);
          await expect(page.getByTestId("prediction")).toContainText(words.prediction.right);
          await expect(page.getByTestId("task")).toHaveAttribute("data-passes", "false");
          await write(page, solutionText(id));
          await expect(page.getByText(words.lesson.passed)).toBeVisible();
          await page.getByRole("link", { name: words.lesson.all }).click();
        });
      }
      await page.reload();
      for (const id of ONE_OF_EACH_TRACK) await expect(linkTo(id)).toContainText(words.list.done);
    });
  });
}

test("hints come one at a time, and undoing the change does not pass", async ({
  page,
  playground,
}) => {
  await page.goto("./#lesson/rename-field");
  await playground.button("It restores, and every value is kept").click();
  await expect(page.getByTestId("prediction")).toContainText(
    "You chose “It restores, and every value is kept”; the answer is “It restores, but values are lost or altered”.",
  );
  await expect(page.getByTestId("prediction")).toBeFocused();
  const task = page.getByTestId("task");
  await playground.button("Show a hint").click();
  await expect(task).toContainText("survives only");
  await expect(task).not.toContainText("return amount");
  await playground.button("Another hint").click();
  await expect(task).toContainText("return amount");

  await write(page, LESSONS["rename-field"].start.old.files[0].text);
  await playground.expectRisk("none");
  await expect(task).toContainText("The answer is green (met)");
  await expect(task).toHaveAttribute("data-passes", "false");

  await write(page, solutionText("rename-field").replace(/getTotal.*/, "total = amount;"));
  await expect(task.getByText(/This copies amount too early/)).toBeInViewport();
  await expect(task).toHaveAttribute("data-passes", "false");
  await expect(page.getByTestId("guide")).toContainText("order.total = order.amount;");
});

test("a lesson explains its terms, shows its editor, and is returned to from its rule", async ({
  page,
  playground,
}) => {
  await page.goto("./#lesson/select-star");
  const guide = page.getByTestId("guide");
  await expect(guide.getByRole("term")).toHaveText(["statement", "Confluent Cloud"]);
  await predict(playground, "select-star");
  await playground.button("schema", guide).click();
  await expect(page.getByRole("dialog")).toContainText("A description of a record");
  await page.keyboard.press("Escape");

  await expect(page.locator("[data-task]")).toHaveAttribute("data-testid", "editor-new");
  await expect(page.getByTestId("editor-new")).toHaveAttribute("data-ready", "true");
  await playground.button("Edit “New statement”, the outlined editor").click();
  await page.keyboard.type("-- mine\n");
  await expect(playground.code("New statement")).toContainText("mine");

  await guide.getByRole("link", { name: /About the rule/ }).click();
  await playground.button("Open the example").click();
  await page.getByRole("link", { name: "Back to the lesson" }).click();
  await expect(page.getByTestId("task")).toBeVisible();
  await expect(playground.code("New statement")).toContainText("mine");
});

test("a hidden result stays hidden through edits and reloads", async ({ page, playground }) => {
  async function expectHidden() {
    for (const step of [() => undefined, () => page.reload()]) {
      await step();
      // The editor loads only after the engine has answered.
      await expect(page.locator("[data-ready=true]").first()).toBeVisible();
      await expect(page.getByText(lessons.prediction.hidden)).toBeVisible();
      await expect(playground.headline).toBeHidden();
    }
  }
  await page.goto("./#lesson/rename-field");
  await playground.button("Swap").click();
  await playground.button(/Same code/).click();
  await playground.type("New", "// mine\n");
  await expectHidden();
  await page.goto("./#lesson/transitive");
  await page.getByRole("combobox", { name: "The version that writes" }).selectOption("1");
  await expectHidden();
});

test("the group that the page drafts passes the lesson on migration rules", async ({
  page,
  playground,
}) => {
  await page.goto("./#lesson/migration-rules");
  await predict(playground, "migration-rules");
  await playground.button("Start a new group").click();
  await expect(page.getByTestId("task")).toHaveAttribute("data-passes", "true");
  await playground.button("Next lesson").click();
  await expect(page).toHaveURL(/#lesson\/select-star$/);
});

test("a lesson leaves the draft alone, and closing it brings that back", async ({
  page,
  playground,
}) => {
  await playground.open();
  await write(page, "public class Mine { public int own; }");
  await page.goto("./#lesson/add-field");
  await predict(playground, "add-field");
  await write(page, solutionText("add-field"));
  await page.reload();
  await expect(page.getByTestId("task")).toHaveAttribute("data-passes", "true");
  await playground.button("Close the panel").click();
  await expect(playground.code("New")).toContainText("Mine");
  await expect(page).not.toHaveURL(/#/);
});

test("a lesson can be finished with storage blocked", async ({ page, playground }) => {
  await page.addInitScript(() => {
    for (const area of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, area, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  });
  await page.goto("./#lesson/add-field");
  await predict(playground, "add-field");
  await write(page, solutionText("add-field"));
  await expect(page.getByTestId("task")).toHaveAttribute("data-passes", "true");
  await page.getByRole("link", { name: "All lessons" }).click();
  await expect(page.getByTestId("guide")).toContainText(/1 of \d+ done/);
});

test("a teacher's link shows the note as text, and hides the result", async ({
  page,
  playground,
}) => {
  await playground.open();
  await playground.choose("More ways to share", /Add a title and a note/);
  await page.getByRole("textbox", { name: "Title" }).fill("Week 3");
  await page.getByRole("textbox", { name: "Note" }).fill("Is <b>this</b> safe?");
  await page.getByRole("checkbox").check();
  await expectNoViolations(page);
  await playground.expectRisk("changes-data");
  const link = await playground.copyLink();
  await playground.button("Preview the question").click();
  await expect(playground.headline).toBeHidden();
  await playground.button("Nobody can tell, not even Flink").click();
  await expect(page.getByTestId("prediction")).toContainText("the answer is “It restores, but");

  await page.goto("./#lessons");
  await page.locator('a[href="#lesson/add-field"]').click();
  await page.goto(link);
  await expect(page.getByRole("heading", { name: "Week 3" })).toBeVisible();
  await expect(page.getByTestId("guide")).toContainText("Is <b>this</b> safe?");
  await expect(playground.code("New")).toBeVisible();
  await expect(playground.headline).toBeHidden();
  await expect(page.locator(".squiggly-warning")).toHaveCount(0);
  await playground.button("It restores, but values are lost or altered").click();
  await expect(page.getByTestId("prediction")).toContainText("You predicted it");
  await expect(page.locator(".squiggly-warning").first()).toBeAttached();
});

test("a finding leads to its rule, whose example opens and keeps the draft", async ({
  page,
  playground,
}) => {
  await playground.open();
  await playground.type("New", "// mine\n");
  await page.getByRole("link", { name: "About the rule pojo/field-renamed" }).click();
  await expect(page).toHaveURL(/#rule\/pojo\/field-renamed$/);
  await expect(page.getByTestId("guide")).toContainText("Flink matches fields by name");
  await playground.button("Open the example").click();
  await expect(playground.code("New")).not.toContainText("mine");
  await expect(page.locator('[data-rule="pojo/field-renamed"]')).toBeVisible();
  await playground.button("Back to it").click();
  await expect(playground.code("New")).toContainText("mine");
});

test("rules are found by words and by a stack trace", async ({ page, playground }) => {
  await playground.open("./#rules");
  const search = page.getByRole("textbox", { name: "Search, or paste an exception" });
  const first = page.getByTestId("guide").getByRole("link").first();
  await search.fill("decimal scale");
  await expect(first).toHaveAttribute("href", "#rule/avro/decimal-scale-changed");
  await search.fill(`java.lang.Exception: Exception while creating StreamOperatorStateContext.
\tat org.apache.flink.streaming.runtime.tasks.StreamTask.restore(StreamTask.java:1)
Caused by: org.apache.flink.util.StateMigrationException: The new key serializer (x) must be compatible`);
  await expect(first).toHaveAttribute("href", "#rule/key/changed");
  await search.fill("java.lang.IllegalStateException: Trying to work with an unknown slot.");
  await expect(page.getByTestId("guide")).toContainText("No rule matches this exception.");
  await search.press("Escape");
  await expect(page.getByTestId("guide")).toBeHidden();
  await expect(playground.button("Rules")).toBeFocused();
});

test("an address that names nothing says so", async ({ page, playground }) => {
  await playground.open("./#lesson/constructor");
  await expect(page.getByTestId("guide")).toContainText("There is no lesson constructor");
  await page.goto("./#rule/pojo/nothing");
  await expect(page.getByTestId("guide")).toContainText("There is no rule pojo/nothing");
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`the panel has no axe violation in the ${colorScheme} theme`, async ({
    page,
    playground,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    for (const address of ["lessons", "rules", "rule/key/changed", "lesson/add-field"]) {
      await page.goto(`./#${address}`);
      await expect(page.getByTestId("guide").getByRole("link").first()).toBeVisible();
      await expectNoViolations(page);
    }
    await expectNoViolations(page, "section:has(> div > button[data-tone=unknown])");
    await predict(playground, "add-field");
    await playground.button("Show a hint").click();
    await expectNoViolations(page);
  });
}
