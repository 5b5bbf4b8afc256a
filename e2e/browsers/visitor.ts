import { writeFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { test as base, expect } from "@playwright/test";
import { By, Key, until, type WebDriver } from "selenium-webdriver";
import { builtFiles, FOLDER, startSite } from "../support/site";
import { launch } from "./launch";

const PATIENCE_MS = 45_000;

/** The page as a user sees it, over WebDriver. */
export class Visitor {
  constructor(
    readonly driver: WebDriver,
    readonly site: Awaited<ReturnType<typeof startSite>>,
  ) {}

  /** Loads the page anew, as a link in another application does. */
  async open(address: string) {
    await this.driver.get("about:blank");
    await this.driver.get(new URL(address, this.site.origin + FOLDER).href);
  }

  /** As the reload button does. WebDriver's own reload passes by the service worker in Firefox. */
  async reload() {
    const loadedAt = () => this.driver.executeScript(() => performance.timeOrigin);
    const before = await loadedAt();
    await this.driver.executeScript(() => void setTimeout(() => location.reload()));
    // A script that is sent while the page unloads may fail, so it is sent again.
    await expect(async () => expect(await loadedAt()).toBeGreaterThan(before + 1)).toPass();
  }

  openScenario(scenario: object) {
    const payload = deflateSync(JSON.stringify({ version: 1, ...scenario })).toString("base64url");
    return this.open(`#v1/${payload}`);
  }

  find(selector: string) {
    return this.driver.wait(until.elementLocated(By.css(selector)), PATIENCE_MS, selector);
  }

  /** Clicks the first button or menu item whose words begin with `label`. */
  async press(label: string) {
    const isNamed = `starts-with(normalize-space(), "${label}") or @aria-label="${label}"`;
    const button = By.xpath(`//*[self::button or @role="menuitem"][${isNamed}]`);
    await this.driver.wait(until.elementLocated(button), PATIENCE_MS, label).click();
  }

  async expectRisk(risk: string) {
    await this.find(`[data-testid=headline][data-risk=${risk}][data-stale=false][aria-busy=false]`);
  }

  /** Monaco draws spaces as no-break spaces. */
  async expectText(selector: string, text: string) {
    const shown = () =>
      this.driver.executeScript(
        (css) => document.querySelector(css)?.textContent.replaceAll("\u00a0", " ") ?? "",
        selector,
      );
    await expect.poll(shown).toContain(text);
  }

  async withControl(key: string) {
    await this.driver.actions().keyDown(Key.CONTROL).sendKeys(key).keyUp(Key.CONTROL).perform();
  }

  /** A click that comes before Monaco has laid itself out gives it no focus, so it is repeated. */
  async focusNewEditor() {
    const editor = "[data-testid=editor-new][data-ready=true]";
    await this.find(`${editor} .view-line`);
    await expect(async () => {
      await this.find(editor).click();
      expect(
        await this.driver.findElements(By.css(`${editor} .monaco-editor.focused`)),
      ).toHaveLength(1);
    }).toPass();
  }

  /** Replaces a line of the new side's editor, counted from 1. */
  async retype(line: number, text: string) {
    await this.focusNewEditor();
    await this.withControl(Key.HOME);
    await this.driver
      .actions()
      .sendKeys(Key.ARROW_DOWN.repeat(line - 1))
      .keyDown(Key.SHIFT)
      .sendKeys(Key.END)
      .keyUp(Key.SHIFT)
      .sendKeys(text)
      .perform();
  }

  /** Pastes into a field, since neither browser lets a script read the clipboard unasked. */
  async clipboard() {
    const field = await this.driver.executeScript(() => {
      const input = document.body.appendChild(document.createElement("input"));
      input.focus();
      return input;
    });
    await this.withControl("v");
    await expect.poll(() => field.getProperty("value")).not.toBe("");
    return field.getProperty("value");
  }

  /** Answers the file chooser that `action` opens. WebDriver reaches only an input in the page. */
  async pick(action: () => Promise<void>, path: string) {
    await this.driver.executeScript(() => {
      HTMLInputElement.prototype.click = function () {
        document.body.append(this);
      };
    });
    await action();
    await this.find("input[type=file]").sendKeys(path);
  }
}

export const test = base.extend<{ visitor: Visitor }, { driver: WebDriver }>({
  driver: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide, { project }) => {
      const { driver, stop } = await launch(project.name);
      await provide(driver);
      await stop();
    },
    { scope: "worker" },
  ],
  // Each test has an origin of its own, and so starts with nothing stored.
  visitor: async ({ driver }, provide, info) => {
    const site = await startSite(builtFiles());
    await provide(new Visitor(driver, site));
    site.stop();
    if (info.status === info.expectedStatus) return;
    writeFileSync(info.outputPath("failure.png"), await driver.takeScreenshot(), "base64");
  },
});
