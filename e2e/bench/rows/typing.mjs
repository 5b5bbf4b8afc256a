import { linkTo } from "../../../dist/cli/library.js";
import { ANSWERED, openBrowser } from "../browser.mjs";
import { avroPair, pojoPair, stateScenario, TYPED_FIELD } from "../inputs.mjs";
import { ms, percentile } from "../measure.mjs";

/** Between a result and the next key, as a quick typist leaves it. */
const PAUSE_MS = 120;
const LONG_TASK_MS = 50;

export async function* typing() {
  for await (const { what, toResult, longTasks } of sessions(100, 60)) {
    const p95 = percentile(toResult, 95);
    yield {
      what,
      result: `median ${ms(percentile(toResult, 50))}, p95 ${ms(p95)}; ${describe(longTasks)}`,
      target: "p95 50 ms, no long task",
      holds: p95 <= 50 && longTasks.length === 0,
    };
  }
}

export async function* typingLarge() {
  for await (const { what, toResult, toEcho, longTasks, rows } of sessions(5000, 20)) {
    const [result, echo] = [percentile(toResult, 95), percentile(toEcho, 95)];
    yield {
      what,
      result: `p95 ${ms(result)} to the result, ${ms(echo)} to the typed letter; ${describe(longTasks)}; ${rows} rows rendered`,
      target: "500 ms, smooth typing, only visible rows",
      holds: result <= 500 && echo <= LONG_TASK_MS && longTasks.length === 0 && rows < 100,
    };
  }
}

function describe(longTasks) {
  const longest = longTasks.length > 0 ? `, the longest ${ms(Math.max(...longTasks))}` : "";
  return `${longTasks.length} tasks over ${LONG_TASK_MS} ms${longest}`;
}

async function* sessions(fields, keystrokes) {
  const browser = await openBrowser();
  try {
    const pairs = { POJO: pojoPair(fields), Avro: avroPair(fields) };
    for (const [name, texts] of Object.entries(pairs)) {
      const page = await browser.newPage();
      await page.goto(await linkTo(stateScenario(texts), browser.address));
      await putCursorInName(page, texts[1]);
      yield {
        what: `${fields.toLocaleString("en")}-field ${name}`,
        ...(await type(page, keystrokes)),
      };
      await page.close();
    }
  } finally {
    await browser.close();
  }
}

async function putCursorInName(page, text) {
  await page.locator(ANSWERED).waitFor();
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
  const [toEcho, toResult] = [[], []];
  let name = TYPED_FIELD;
  for (let stroke = 0; stroke < keystrokes; stroke++) {
    const isTyped = stroke % 10 < 5;
    name = isTyped ? `${name}x` : name.slice(0, -1);
    await page.evaluate(watchKeystroke, name);
    await page.keyboard.press(isTyped ? "x" : "Backspace");
    const [echo, result] = await page.evaluate(() => window.keystroke);
    toEcho.push(echo);
    toResult.push(result);
    await page.waitForTimeout(PAUSE_MS);
  }
  const rows = await page.getByRole("treegrid").getByRole("row").count();
  return { toEcho, toResult, rows, longTasks: await page.evaluate(() => window.longTasks) };
}

// These two run in the page.

function watchLongTasks() {
  window.longTasks = [];
  new PerformanceObserver((list) => {
    window.longTasks.push(...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: "longtask" });
}

function watchKeystroke(name) {
  const pressed = new Promise((resolve) => {
    addEventListener("keydown", (event) => resolve(event.timeStamp), { once: true, capture: true });
  });
  const paintedWith = (isShown) =>
    new Promise((resolve, reject) => {
      const timeout = setTimeout(() => reject(new Error(`${name} was never shown`)), 30_000);
      const look = () => {
        if (!isShown()) return requestAnimationFrame(look);
        clearTimeout(timeout);
        // A task that is queued inside a frame runs once that frame is painted.
        setTimeout(() => resolve(performance.now()));
      };
      void pressed.then(() => requestAnimationFrame(look));
    });
  const word = new RegExp(`\\b${name}\\b`);
  const lines = () => [...document.querySelectorAll(".view-line")];
  window.keystroke = Promise.all([
    pressed,
    paintedWith(() => lines().some(({ textContent }) => word.test(textContent))),
    paintedWith(() => document.querySelector(`[role=treegrid] [data-path="${name}"]`)),
  ]).then(([start, ...ends]) => ends.map((end) => end - start));
}
