import { linkTo } from "../../../dist/cli/library.js";
import { ANSWERED, openBrowser } from "../browser.mjs";
import { avroPair, jobScenario, pojoPair, stateScenario, TYPED_FIELD } from "../inputs.mjs";
import { ms, percentile } from "../measure.mjs";

/** Between a result and the next key, as a quick typist leaves it. */
const PAUSE_MS = 120;
const LONG_TASK_MS = 50;

const FRAME_MS = 1000 / 60;

function oneType(fields) {
  const size = `${fields.toLocaleString("en")}-field`;
  return {
    [`${size} POJO`]: stateScenario(pojoPair(fields)),
    [`${size} Avro`]: stateScenario(avroPair(fields)),
  };
}

export async function* typing() {
  for await (const { what, toResult, longTasks } of sessions(oneType(100), 60)) {
    const [median, p95] = [percentile(toResult, 50), percentile(toResult, 95)];
    yield {
      what,
      result: `median ${ms(median)}, p95 ${ms(p95)}; ${describe(longTasks)}`,
      target: "median 33 ms, p95 50 ms, no long task",
      holds: median <= 2 * FRAME_MS && p95 <= 50 && longTasks.length === 0,
    };
  }
}

export async function* typingInJob() {
  for await (const { what, toResult } of sessions(
    { "30 files, 20 operators": jobScenario() },
    40,
  )) {
    const p95 = percentile(toResult, 95);
    const result = `median ${ms(percentile(toResult, 50))}, p95 ${ms(p95)}`;
    yield { what, result, target: "p95 100 ms", holds: p95 <= 100 };
  }
}

export async function* typingLarge() {
  for await (const { what, page, toResult, longTasks, rows } of sessions(oneType(5000), 20)) {
    const p95 = percentile(toResult, 95);
    yield {
      what: `${what}, key by key`,
      result: `median ${ms(percentile(toResult, 50))}, p95 ${ms(p95)}; ${describe(longTasks)}; ${rows} rows rendered`,
      target: "p95 250 ms, no long task, only visible rows",
      holds: p95 <= 250 && longTasks.length === 0 && rows < 100,
    };
    await page.evaluate(() => (window.longTasks.length = 0));
    await page.keyboard.type("x".repeat(30), { delay: PAUSE_MS });
    await settled(page);
    const meanwhile = await page.evaluate(() => window.longTasks);
    yield {
      what: `${what}, 30 keys without waiting`,
      result: describe(meanwhile),
      target: "no long task",
      holds: meanwhile.length === 0,
    };
  }
}

function describe(longTasks) {
  const longest = longTasks.length > 0 ? `, the longest ${ms(Math.max(...longTasks))}` : "";
  return `${longTasks.length} tasks over ${LONG_TASK_MS} ms${longest}`;
}

async function* sessions(scenarios, keystrokes) {
  const browser = await openBrowser();
  try {
    for (const [what, scenario] of Object.entries(scenarios)) {
      const page = await browser.newPage();
      await page.goto(await linkTo(scenario, browser.address));
      await putCursorInName(page, scenario.new.files[0].text);
      yield { what, page, ...(await type(page, keystrokes)) };
      await page.close();
    }
  } finally {
    await browser.close();
  }
}

async function putCursorInName(page, text) {
  await page.locator(ANSWERED).waitFor();
  await page.getByRole("tab", { name: "Fields", exact: true }).click();
  const editor = page
    .getByRole("region", { name: "New", exact: true })
    .locator("[data-ready=true]");
  await editor.click({ position: { x: 200, y: 16 } });
  await page.keyboard.press(process.platform === "darwin" ? "Meta+ArrowUp" : "Control+Home");
  const end = text.indexOf(TYPED_FIELD) + TYPED_FIELD.length;
  for (let offset = 0; offset < end; offset++) await page.keyboard.press("ArrowRight");
  // Loading is not typing: let what it started come to an end.
  await page.waitForTimeout(2000);
}

/** Each key gives the field another name, so that each has a result of its own to wait for. */
async function type(page, keystrokes) {
  await page.evaluate(watchLongTasks);
  const toResult = [];
  let name = TYPED_FIELD;
  for (let stroke = 0; stroke < keystrokes; stroke++) {
    const isTyped = stroke % 10 < 5;
    name = isTyped ? `${name}x` : name.slice(0, -1);
    await page.evaluate(watchKeystroke, name);
    await page.keyboard.press(isTyped ? "x" : "Backspace");
    toResult.push(await page.evaluate(() => window.keystroke));
    await page.waitForTimeout(PAUSE_MS);
  }
  await settled(page);
  const rows = await page.getByRole("treegrid").getByRole("row").count();
  return { toResult, rows, longTasks: await page.evaluate(() => window.longTasks) };
}

/** What follows the last key's answer can be a long task too: the other rows, the marks, the records. */
async function settled(page) {
  await page.locator(ANSWERED).waitFor();
  await page.waitForTimeout(500);
}

// These two run in the page.

function watchLongTasks() {
  window.longTasks = [];
  new PerformanceObserver((list) => {
    window.longTasks.push(...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: "longtask" });
}

function watchKeystroke(name) {
  window.keystroke = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`${name} was never shown`)), 30_000);
    const onKey = ({ timeStamp }) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(`[role=treegrid] [data-path="${name}"]`)) return;
        observer.disconnect();
        // A task that is queued inside a frame runs once that frame is painted.
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      });
      const changes = { subtree: true, childList: true, attributes: true };
      observer.observe(document.querySelector("[role=treegrid]"), changes);
    };
    addEventListener("keydown", onKey, { once: true, capture: true });
  });
}
