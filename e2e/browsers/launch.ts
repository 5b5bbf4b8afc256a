import { spawn } from "node:child_process";
import { Capabilities, WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";

const BROWSERS = {
  firefox: {
    driver: "geckodriver",
    flags: ["--websocket-port=0"],
    capabilities: {
      "moz:firefoxOptions": {
        // The page is at an IP address, so this keeps Firefox from every other host.
        prefs: { "network.dns.disabled": true, "intl.accept_languages": "en" },
      },
    },
  },
  // With no binary named, the driver starts its own MiniBrowser.
  webkit: { driver: "WebKitWebDriver", flags: [], capabilities: {} },
};

/** Starts a browser with an empty profile, under its own WebDriver server. */
export async function launch(name: string) {
  const { driver: program, flags, capabilities } = BROWSERS[name];
  const port = await findFreePort("127.0.0.1");
  const server = spawn(program, [`--port=${port}`, ...flags], { stdio: "ignore" });
  try {
    const address = `http://127.0.0.1:${port}`;
    await waitForServer(address, 60_000);
    const executor = new Executor(new HttpClient(address));
    const driver = WebDriver.createSession(executor, new Capabilities(capabilities));
    await driver.manage().window().setRect({ width: 1270, height: 900 });
    return { driver, stop: () => driver.quit().finally(() => server.kill()) };
  } catch (error) {
    server.kill();
    throw error;
  }
}
