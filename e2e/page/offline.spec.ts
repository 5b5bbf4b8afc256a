import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { LANGUAGE_NAMES } from "../../src/i18n/languages";
import { expect, Playground, test } from "../support/playground";
import { BUILD, builtFiles, FOLDER, type startSite } from "../support/site";

test.use({ serviceWorkers: "allow" });

/** Turns the files into a later release, in which every script has another name. */
function deployNextRelease(files: Map<string, string | Uint8Array>) {
  const scripts = readdirSync(join(BUILD, "assets")).filter((name) => name.endsWith(".js"));
  const rename = (text: string) =>
    text.replace(new RegExp(scripts.join("|"), "g"), (name) => name.replace(/js$/, "next.js"));
  const earlier = [...files];
  files.clear();
  for (const [path, content] of earlier) {
    const isText = path === FOLDER || path.endsWith(".js");
    const text = isText && rename(String(content)).replace(`RELEASE = {"id":"`, "$&next-");
    files.set(rename(path), text || content);
  }
}

async function expectKept(page: Page, language = "en") {
  const keeper = () => page.evaluate(() => navigator.serviceWorker.controller?.scriptURL ?? "");
  await expect.poll(keeper).toContain(`language=${language}`);
}

async function visitAndEdit(playground: Playground, serve: typeof startSite) {
  const files = builtFiles();
  const site = await serve(files);
  await playground.open(site.origin + FOLDER);
  await playground.type("New", "// mine\n");
  await expectKept(playground.page);
  return { files, site };
}

/**
 * Call it while no tab is loading. A request during the handover wakes the old service worker, and
 * the new one waits until that is stopped as idle, which Chromium never does under a debugger.
 */
async function letUpdateTakeOver(page: Page) {
  await page.evaluate(async () => {
    const { serviceWorker } = navigator;
    const changed = new Promise((done) => serviceWorker.addEventListener("controllerchange", done));
    const registration = await serviceWorker.ready;
    await registration.update();
    await changed;
  });
}

const keptReleases = (page: Page) => page.evaluate(() => caches.keys());
const scriptOf = (page: Page) => page.locator("script[type=module]");

test("after one visit, the editors, all engines and the lessons work with no server", async ({
  playground,
  page,
  serve,
}) => {
  const site = await serve(builtFiles());
  await playground.open(site.origin + FOLDER);
  await expectKept(page);
  site.stop();

  await page.reload();
  await playground.type("New", "// offline\n");
  await expect(playground.code("New")).toContainText("// offline");
  await playground.expectRisk("changes-data");
  await playground.tab("Registry").click();
  await playground.expectRisk("fails");
  await playground.tab("Statements").click();
  await expect(playground.headline).toHaveAttribute("data-risk", /./);

  await page.goto(`${site.origin}${FOLDER}index.html#lesson/add-field`);
  await expect(page.getByTestId("prediction")).toBeVisible();
});

test("only the language in use is kept, and another once it is chosen", async ({
  playground,
  page,
  context,
  serve,
}) => {
  const files = builtFiles();
  const site = await serve(files);
  const asked = new Set<string>();
  context.on("request", (request) => asked.add(new URL(request.url()).pathname));
  const holdsChinese = (path: string) =>
    path.endsWith(".js") && /\p{Script=Han}{8}/u.test(String(files.get(path)));
  await playground.open(site.origin + FOLDER);
  await expectKept(page);
  // The service worker's own requests are among them.
  expect([...asked].join()).toContain("RegistryWorkspace");
  expect([...asked].filter(holdsChinese)).toEqual([]);

  await playground.button(LANGUAGE_NAMES["zh-CN"]).click();
  await expectKept(page, "zh-CN");
  site.stop();
  await page.goto(`${site.origin}${FOLDER}index.html#lesson/add-field`);
  await expect(page.getByTestId("prediction")).toContainText(/\p{Script=Han}/u);
  await expect(page.locator("[data-ready=true]")).toHaveCount(2);
});

test("the first load after an update shows the new release", async ({
  playground,
  page,
  serve,
}) => {
  const { files } = await visitAndEdit(playground, serve);

  deployNextRelease(files);
  await page.reload();
  await expect(scriptOf(page)).toHaveAttribute("src", /next\.js$/);
  await expect(playground.code("New")).toContainText("// mine");
  await playground.expectRisk("changes-data");
});

test("an update keeps the draft, and an open tab goes on with its own release", async ({
  playground,
  page,
  context,
  serve,
}) => {
  const { files, site } = await visitAndEdit(playground, serve);
  // A new tab would hide this one, which saves at once. Playwright hides no tab.
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain("// mine");
  await page.waitForLoadState("networkidle");

  deployNextRelease(files);
  await letUpdateTakeOver(page);
  const later = new Playground(await context.newPage());
  await later.open(site.origin + FOLDER);
  await expect(scriptOf(later.page)).toHaveAttribute("src", /next\.js$/);
  await expect(later.code("New")).toContainText("// mine");
  expect(await keptReleases(page)).toHaveLength(2);

  // The server no longer has this tab's Registry scripts.
  await playground.tab("Registry").click();
  await playground.expectRisk("fails");
  await playground.tab("State").click();

  await later.page.close();
  site.stop();
  await page.reload();
  await expect(scriptOf(page)).toHaveAttribute("src", /next\.js$/);
  await expect(playground.code("New")).toContainText("// mine");
  await expect.poll(() => keptReleases(page)).toEqual([expect.stringContaining(":next-")]);
});
