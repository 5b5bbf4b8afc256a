import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.ts",
  // Firefox and WebKit have a configuration of their own.
  testIgnore: "browsers/**",
  // It finds a browser and serves the build, and passes both on in the two variables below.
  globalSetup: "./e2e/support/global-setup.ts",
  outputDir: "test-results/chromium",
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: process.env.PLAYGROUND_URL,
    viewport: { width: 1366, height: 768 },
    permissions: ["clipboard-read", "clipboard-write"],
    // Only the offline spec lets the page keep a copy of itself, which takes time.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: process.env.CHROME_PATH,
      args: [
        "--disable-background-networking",
        "--disable-gpu",
        "--disable-quic",
        // A page lives for seconds here, so optimising all its warm code costs more than it saves.
        "--js-flags=--liftoff-only --invocation-count-for-maglev=10000 --invocation-count-for-turbofan=50000",
      ],
    },
  },
});
