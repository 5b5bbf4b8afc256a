import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const MINUTE = 60_000;
/** The headless shell comes first: it opens a page in much less time than the whole browser. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  String.raw`C:\Program Files\Google\Chrome\Application\chrome.exe`,
];

/** The path of a Chromium. Installs one if the machine has none; every step has a time limit. */
export function findOrInstallBrowser(): string {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !starts(chosen)) throw new Error(`CHROME_PATH is ${chosen}, which does not start.`);
  const browser = chosen || findBrowser() || downloadBrowser() || installDebianPackage();
  if (browser) return browser;
  throw new Error(
    "The browser tests need Chromium. Run `npx playwright install --with-deps chromium` or " +
      "`sudo apt-get install chromium`, or set CHROME_PATH to a Chrome or Chromium.",
  );
}

function findBrowser(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(starts);
}

/** A file can be there and not start: Ubuntu's stub for a snap, or a download without libraries. */
function starts(path: string): boolean {
  if (!existsSync(path)) return false;
  // Chrome for Windows has no `--version`, and would open a window.
  if (process.platform === "win32") return true;
  return spawnSync(path, ["--version"], { timeout: MINUTE }).status === 0;
}

function downloadBrowser(): string | undefined {
  console.log("No browser was found. Trying Playwright's download.");
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  run(process.execPath, [cli, "install", "--no-shell", "chromium"], 3 * MINUTE, {
    PLAYWRIGHT_DOWNLOAD_CONNECTION_TIMEOUT: "10000",
  });
  return findBrowser();
}

function installDebianPackage(): string | undefined {
  if (process.getuid?.() !== 0) return undefined;
  console.log("Trying Debian's chromium package.");
  const apt = (...args: string[]) =>
    run("apt-get", ["-qq", "-o", "DPkg::Lock::Timeout=120", ...args], 10 * MINUTE, {
      DEBIAN_FRONTEND: "noninteractive",
    });
  apt("update");
  const install = (name: string): string | undefined => {
    apt("install", "--yes", "--no-install-recommends", name, "fonts-liberation");
    return findBrowser();
  };
  return install("chromium-headless-shell") ?? install("chromium");
}

/** Whether it worked shows in whether a browser is found afterwards. */
function run(command: string, args: string[], timeout: number, env: Record<string, string>): void {
  spawnSync(command, args, {
    stdio: ["ignore", "inherit", "inherit"],
    timeout,
    env: { ...process.env, ...env },
  });
}
