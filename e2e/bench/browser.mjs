import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { preview, runnerImport } from "vite";

/** The built page, served on loopback, and a Chromium to open it in. */
export async function openBrowser() {
  const finder = fileURLToPath(new URL("../support/browser.ts", import.meta.url));
  const { findOrInstallBrowser } = (await runnerImport(finder)).module;
  const server = await preview({ logLevel: "warn", preview: { host: "127.0.0.1", port: 0 } });
  const browser = await chromium.launch({
    executablePath: findOrInstallBrowser(),
    args: ["--disable-background-networking", "--disable-gpu", "--disable-quic"],
  });
  return {
    address: server.resolvedUrls.local[0],
    async newPage() {
      const viewport = { width: 1366, height: 768 };
      const page = await browser.newPage({ viewport, serviceWorkers: "block" });
      page.setDefaultTimeout(120_000);
      return page;
    },
    close: () => Promise.all([browser.close(), server.close()]),
  };
}

export const ANSWERED = "[data-testid=headline][data-risk][aria-busy=false]";
