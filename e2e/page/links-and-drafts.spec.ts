import { readFileSync } from "node:fs";
import { expect, Playground, test } from "../support/playground";

// The fixtures stand for what users have kept. They are never regenerated.
const fixture = (name: string) =>
  readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
const LINK = fixture("link-format-1.txt").trim();
const DRAFT = JSON.parse(fixture("draft-format-1.json"));

async function expectFixture(playground: Playground) {
  await playground.expectRisk("changes-data");
  await expect(playground.page.getByLabel("Used in")).toHaveValue("list");
  await expect(playground.page.getByLabel("Backend")).toHaveValue("heap");
  await expect(playground.value("id", "after")).toHaveText("9007199254740993");
  await expect(playground.code("New")).toContainText("url; // 访问");
}

test("a link of format 1 opens, and an edit to it outlasts a reload", async ({
  playground,
  page,
}) => {
  await playground.open(`./${LINK}`);
  await expectFixture(playground);

  await playground.type("Old", "// mine\n");
  await page.reload();
  await expect(playground.code("Old")).toContainText("// mine");
  expect(new URL(page.url()).hash).toBe("");
});

test("a stored draft of format 1 opens, next to one that is damaged", async ({
  playground,
  page,
}) => {
  await page.addInitScript(({ key, value }) => {
    localStorage.setItem(key, JSON.stringify(value));
    localStorage.setItem("schema-evolution:draft:damaged", "{");
  }, DRAFT);
  await playground.open();
  await expectFixture(playground);
});

test("neither an example nor a link destroys a draft", async ({ playground, page }) => {
  await playground.open();
  await playground.type("New", "// mine\n");

  await playground.openExample("Widen an int");
  await playground.button("Back to it").click();
  await expect(playground.code("New")).toContainText("// mine");

  await page.goto(`./${LINK}`);
  await expectFixture(playground);
  await playground.type("New", "// theirs\n");
  await page.reload();
  await playground.choose("Drafts", /^Order/);
  await expect(playground.code("New")).toContainText("// mine");

  await playground.choose("Drafts", "Delete the draft Visit");
  await playground.button("Undo").click();
  await playground.choose("Drafts", /^Visit/);
  await expect(playground.code("New")).toContainText("// theirs");
});

test("two tabs do not overwrite each other", async ({ playground: first, context }) => {
  await first.open();
  await first.type("Old", "// both\n");
  await first.page.reload();

  // A tab that a page opens starts with a copy of its session, as a duplicated tab does.
  const [opened] = await Promise.all([
    context.waitForEvent("page"),
    first.settled().then(() => first.page.evaluate(() => void window.open(location.href))),
  ]);
  const second = new Playground(opened);
  await expect(second.code("Old")).toContainText("// both");
  await second.type("Old", "// second\n");
  await first.type("Old", "// first\n");

  await second.page.reload();
  await first.page.reload();
  await expect(second.code("Old")).toContainText("// second");
  await expect(first.code("Old")).toContainText("// first");
  await expect(first.code("Old")).not.toContainText("// second");

  await second.page.close();
  await first.choose("Drafts", "Delete the draft");
  await first.choose("Drafts", /^Order/);
  await expect(first.code("Old")).toContainText("// second");
});

test("a bad link gets a clear message and a working page", async ({ playground, page }) => {
  const flipped = LINK.slice(0, 40) + (LINK[40] === "A" ? "B" : "A") + LINK.slice(41);
  await playground.open(`./${LINK.slice(0, -20)}`);
  await expect(playground.notice).toContainText("cut off or damaged");
  await playground.expectRisk("changes-data");

  for (const [fragment, message] of [
    [LINK.replace("#v1", "#v2"), "newer playground"],
    [flipped, "cut off or damaged"],
  ]) {
    await page.goto(`./${fragment}`);
    await expect(playground.notice).toContainText(message);
    await expect(playground.field("total")).toContainText("renamed");
  }
});

test("a saved .json file opens again", async ({ playground, page }) => {
  await playground.open(`./${LINK}`);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    playground.choose("More ways to share", "Save as a .json file"),
  ]);
  const saved = readFileSync(await download.path());
  await playground.openExample("Widen an int");
  const openFile = () => playground.choose("More ways to share", "Open a .json file");

  await playground.pick(openFile, { "cut.json": saved.subarray(0, 99) });
  await expect(playground.notice).toContainText("cut.json was not opened");
  await playground.pick(openFile, { [download.suggestedFilename()]: saved });
  await expectFixture(playground);
});

test("with storage and the clipboard blocked, the page works and says so", async ({
  playground,
  page,
}) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("Blocked", "SecurityError");
    };
    for (const area of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, area, { get: refuse });
    }
    navigator.clipboard.write = refuse;
  });
  await playground.open();
  await playground.type("Old", "// mine\n");
  await expect(page.getByText("Not saved")).toBeVisible();
  await playground.expectRisk("changes-data");

  await playground.openExample("Widen an int");
  await playground.choose("Drafts", /^Order/);
  await expect(playground.code("Old")).toContainText("// mine");

  await playground.button("Share").click();
  await expect(page.getByLabel("Text to copy")).toHaveValue(/#v1\//);
});

test("Share gives the equivalent command", async ({ playground }) => {
  await playground.open(`./${LINK}`);
  const command = await playground.copyFromMenu("Copy the equivalent command");
  await expect(playground.notice).toContainText("Command copied");
  expect(command).toBe(
    "schema-evolution check old/Visit.java new/Visit.java --flink 1.20 --role list --backend heap --records records.jsonl",
  );
});

test("Share asks for the clipboard before its link is made, as WebKit requires", async ({
  playground,
  page,
}) => {
  await playground.open();
  // The link cannot be made until the clipboard has been asked.
  await page.evaluate(() => {
    const { promise: asked, resolve } = Promise.withResolvers();
    const write = navigator.clipboard.write.bind(navigator.clipboard);
    navigator.clipboard.write = (items) => {
      resolve(undefined);
      return write(items);
    };
    Blob.prototype.arrayBuffer = async function () {
      await asked;
      return new Response(this).arrayBuffer();
    };
  });
  expect(await playground.copyLink()).toContain("#v1/");
});
