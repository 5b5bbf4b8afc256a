import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ANSWERED, openBrowser } from "../browser.mjs";
import { CUSTOMER, writeLargeSavepoint } from "../large-savepoint.mjs";
import { megabytes, ms, percentile, scratchFolder } from "../measure.mjs";

const SIZE = 2 ** 30;
const MOST = { time: 2000, memory: 300 * 2 ** 20 };
const ROUNDS = 5;
const FIRST_RECORD = `Key "customer-000000000"`;

export async function* savepointInPage() {
  const folder = scratchFolder({ "Customer.java": CUSTOMER.replace("String city", "int visits") });
  writeLargeSavepoint(join(folder, "large"), SIZE);
  const runs = [];
  for (let round = 0; round < ROUNDS; round++) runs.push(await dropInNewBrowser(folder));

  const times = runs.map((each) => each.time);
  const time = percentile(times, 50);
  const what = "from dropping 1 GB to the verdict and the first records";
  yield { what, result: ms(time), target: "2 s", holds: time <= MOST.time };

  if (process.platform !== "linux") return;
  const { before, peak } = runs.reduce((a, b) => (b.peak > a.peak ? b : a));
  yield {
    what: "peak resident memory of the tab's process",
    result: `${megabytes(peak)}, of which ${megabytes(before)} before the drop`,
    target: "300 MB",
    holds: peak <= MOST.memory,
  };
}

async function dropInNewBrowser(folder) {
  const browser = await openBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(browser.address);
    await page.locator("[data-testid=editor-new][data-ready=true]").waitFor();
    await drop(page, "New", join(folder, "Customer.java"));
    await page.getByRole("tab", { name: "Customer.java" }).waitFor();
    await page.locator(ANSWERED).waitFor();
    // The fixes for what is on the page meanwhile are proven in the background.
    await page.waitForTimeout(3000);

    const before = await rendererMemory(page, "VmRSS");
    const shown = await page.evaluateHandle(timeFromDropTo, FIRST_RECORD);
    await drop(page, "Old", join(folder, "large"));
    const time = await shown.evaluate(({ time: promised }) => promised);
    return { time, before, peak: await rendererMemory(page, "VmHWM") };
  } finally {
    await browser.close();
  }
}

/** Runs in the page. The time ends with the frame that paints this text among the records. */
function timeFromDropTo(text) {
  const time = new Promise((resolve) => {
    function watch(start) {
      const isShown = document.querySelector("[data-record]")?.textContent.includes(text);
      if (isShown) setTimeout(() => resolve(performance.now() - start));
      else requestAnimationFrame(() => watch(start));
    }
    addEventListener("drop", ({ timeStamp }) => watch(timeStamp), { capture: true, once: true });
  });
  return { time };
}

async function drop(page, pane, path) {
  const { x, y } = await page.getByRole("region", { name: pane, exact: true }).boundingBox();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: x + 200, y: y + 100, data });
  }
}

/** Of the largest renderer, which is the page's. Its workers are threads of that process. */
async function rendererMemory(page, field) {
  if (process.platform !== "linux") return undefined;
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const sizes = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8"))
    .map((status) => 1024 * Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)[1]));
  return Math.max(...sizes);
}
