import { defineConfig } from "@playwright/test";

// Playwright only runs the tests here. Its own Firefox and WebKit are patched builds, and these
// are the system's, which are driven over WebDriver.
export default defineConfig({
  projects: [{ name: "firefox" }, { name: "webkit" }],
  outputDir: "../../test-results/browsers",
  // The two would share a display, and with it the focus and the clipboard.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  // WebDriver sends input without waiting for the page. A test that needed its retry shows as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: "list",
  timeout: 240_000,
  expect: { timeout: 45_000, toPass: { timeout: 45_000 } },
});
