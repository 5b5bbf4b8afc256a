import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { ANSWERED, openBrowser } from "../browser.mjs";
import { ms, percentile } from "../measure.mjs";
import { serveSlowly } from "../slow-line.mjs";

const WEB = new URL("../../../dist/web/", import.meta.url);

/** Each part, by something that only its own code holds. */
const MONACO = /editor\.action\.selectAll/;
const ON_DEMAND = {
  SQL: /No parse at/,
  JSONata: /S0101/,
  "savepoint reader": /savepoint\/not-metadata[`"],/,
  "savepoint browser": /savepoint\/missing-files[`"]\)/,
  lessons: /which commit is running/,
  Chinese: /[\u4e00-\u9fff]{8}/,
};

export async function* firstVisit() {
  const names = readdirSync(new URL("assets", WEB)).filter((name) => name.endsWith(".js"));
  const scripts = new Map(
    names.map((name) => [name, readFileSync(new URL(`assets/${name}`, WEB))]),
  );
  const holding = (mark) => names.filter((name) => mark.test(scripts.get(name)));
  const size = (some) => some.reduce((sum, name) => sum + gzipSync(scripts.get(name)).length, 0);
  const kB = (some) => `${(size(some) / 1000).toFixed(1)} kB gzipped`;
  const monaco = holding(MONACO);

  const browser = await openBrowser();
  try {
    const first = await scriptsBeforePaint(browser, names);
    const holds = size(first) <= 150_000;
    yield { what: "script before first paint", result: kB(first), target: "150 kB", holds };
    const answer = await visit(browser, monaco, ANSWERED);
    yield {
      what: "the result, with Monaco held back",
      result: answer.isShown ? `shown, after ${kB(answer.loaded)} of script` : "not shown",
      holds: answer.isShown && monaco.length > 0,
    };
    yield await overSlowLine(browser);
    const { loaded } = await visit(browser, [], `body:has([data-ready=true]) ${ANSWERED}`);
    for (const [what, mark] of Object.entries(ON_DEMAND)) {
      const parts = holding(mark);
      const isLoaded = parts.some((name) => loaded.includes(name));
      if (parts.length === 0) yield { what, result: "not found in the build" };
      else yield { what, result: isLoaded ? "loaded at once" : "not loaded", holds: !isLoaded };
    }
  } finally {
    await browser.close();
  }
}

async function overSlowLine(browser) {
  const server = await serveSlowly(fileURLToPath(WEB));
  const visits = [];
  for (let round = 0; round < 7; round++) {
    const page = await browser.newPage();
    await page.addInitScript(noteTimes);
    server.clear();
    await page.goto(server.address, { waitUntil: "commit" });
    await page.locator(ANSWERED).waitFor();
    visits.push(await page.evaluate(() => window.times));
    await page.close();
  }
  server.close();
  const median = (name) =>
    ms(
      percentile(
        visits.map((times) => times[name]),
        50,
      ),
    );
  return {
    what: "at 10 Mbit/s and 40 ms",
    result: `page ${median("page")}, result ${median("result")}`,
  };
}

/** Runs in the page. */
function noteTimes() {
  window.times = {};
  new MutationObserver(() => {
    if (document.querySelector("#root h1")) window.times.page ??= performance.now();
    if (document.querySelector("[data-testid=headline][data-risk]"))
      window.times.result ??= performance.now();
  }).observe(document, { subtree: true, childList: true, attributes: true });
}

/** Lets through one wave of requests after another, until the page shows with those alone. */
async function scriptsBeforePaint(browser, names) {
  let allowed = [];
  for (;;) {
    const heldBack = names.filter((name) => !allowed.includes(name));
    const { isShown, asked } = await visit(browser, heldBack, "#root h1", 3000);
    if (isShown) return allowed;
    if (asked.length === allowed.length) throw new Error("The page shows nothing.");
    allowed = asked;
  }
}

/** Opens the page while the scripts in `heldBack` never arrive, and waits for `selector`. */
async function visit(browser, heldBack, selector, timeout = 30_000) {
  const page = await browser.newPage();
  const asked = new Set();
  await page.context().route("**/assets/*.js", async (route) => {
    const name = basename(route.request().url());
    asked.add(name);
    if (!heldBack.includes(name)) await route.continue();
  });
  await page.goto(browser.address, { waitUntil: "commit" });
  const shown = page.locator(selector).waitFor({ timeout });
  const isShown = await shown.then(() => true).catch(() => false);
  await page.close();
  const loaded = [...asked].filter((name) => !heldBack.includes(name));
  return { isShown, asked: [...asked], loaded };
}
