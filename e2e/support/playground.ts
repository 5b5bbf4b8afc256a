import { deflateSync } from "node:zlib";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { startSite } from "./site";

export { expect };

export type Risk = "none" | "changes-data" | "unknown" | "fails";
export type Files = Record<string, string | Uint8Array>;

/** The page as a user sees it. A pane is named as its bar names it: Old, New, Writer, Reader. */
export class Playground {
  readonly headline: Locator;
  readonly notice: Locator;
  readonly problems: Locator;
  readonly findings: Locator;

  constructor(readonly page: Page) {
    this.headline = page.getByTestId("headline");
    this.notice = page.getByTestId("notice");
    this.problems = page.getByTestId("problems");
    this.findings = this.pane("Findings");
  }

  async open(address = "./") {
    await this.page.goto(address);
    await this.settled();
  }

  async settled() {
    await expect(this.headline).toHaveAttribute("aria-busy", "false");
  }

  async expectRisk(risk: Risk) {
    const fresh = `[data-risk="${risk}"][data-stale="false"][aria-busy="false"]`;
    await expect(this.headline.and(this.page.locator(fresh))).toBeVisible();
  }

  pane(name: string) {
    return this.page.getByRole("region", { name, exact: true });
  }

  /** The lines that a pane's editor shows. */
  code(pane: string) {
    return this.pane(pane).locator("[data-ready=true] .view-lines");
  }

  button(name: string | RegExp, within: Page | Locator = this.page) {
    return within.getByRole("button", { name, exact: true });
  }

  tab(name: string | RegExp, within: Page | Locator = this.page) {
    return within.getByRole("tab", { name, exact: true });
  }

  /** A row of the field map. */
  field(path: string) {
    return this.page.getByRole("treegrid").locator(`[data-path="${path}"]`);
  }

  value(path: string, side: "before" | "after", record = 1) {
    const line = `[data-record="${record}"] [data-path="${path}"]`;
    return this.pane("Records").locator(`${line} [data-side="${side}"]`);
  }

  /** Replaces an editor's text through the clipboard, since Monaco would indent what is typed. */
  async paste(pane: string, text: string) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.focusEditor(pane);
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  async pastePair(oldText: string, newText: string) {
    await this.paste("Old", oldText);
    await this.paste("New", newText);
  }

  async pasteRecords(text: string) {
    await this.button("Edit the records").click();
    await this.paste("Your records", text);
  }

  async focusEditor(pane: string) {
    await this.pane(pane)
      .locator("[data-ready=true]")
      .click({ position: { x: 200, y: 16 } });
  }

  /** Types at the start of an editor's text. */
  async type(pane: string, text: string) {
    await this.focusEditor(pane);
    await this.page.keyboard.press(process.platform === "darwin" ? "Meta+ArrowUp" : "Control+Home");
    await this.page.keyboard.type(text);
  }

  async choose(menu: string | RegExp, item: string | RegExp, within: Page | Locator = this.page) {
    await this.button(menu, within).click();
    await this.page.getByRole("menuitem", { name: item }).first().click();
    await expect(this.page.getByRole("menu")).toBeHidden();
  }

  /** Opens a scenario as a link to it does. */
  async openScenario(scenario: object) {
    const payload = deflateSync(JSON.stringify({ version: 1, ...scenario })).toString("base64url");
    await this.open(`./#v1/${payload}`);
  }

  async openExample(title: string) {
    await this.choose("Examples", title);
    await this.settled();
  }

  async copyLink() {
    const link = await this.copiedBy(() => this.button("Share").click());
    await expect(this.notice).toContainText("Link copied");
    return link;
  }

  /** The notice cannot tell when a copy is done, since that of an earlier one may still be there. */
  async copiedBy(action: () => Promise<void>) {
    const read = () => this.page.evaluate(() => navigator.clipboard.readText());
    await this.page.evaluate(() => navigator.clipboard.writeText("not yet"));
    await action();
    await expect.poll(read).not.toBe("not yet");
    return read();
  }

  copyFromMenu(item: string) {
    return this.copiedBy(() => this.choose("More ways to share", item));
  }

  /** Answers the file chooser that `action` opens. */
  async pick(action: () => Promise<void>, files: Files | string) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), action()]);
    await chooser.setFiles(
      typeof files === "string"
        ? files
        : Object.entries(files).map(([name, content]) => ({
            name,
            mimeType: "",
            buffer: Buffer.from(content),
          })),
    );
  }

  /** Drags real files or folders from the disk onto a pane, and lets go after `whileOver`. */
  async drop(pane: string, paths: string[], whileOver?: () => Promise<void>) {
    await expect(this.pane(pane)).toBeVisible();
    await expect(this.pane(pane).locator("[data-ready=false]")).toHaveCount(0);
    const box = await this.pane(pane).boundingBox();
    if (!box) throw new Error(`${pane} is not on the page.`);
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: paths, dragOperationsMask: 1 };
    const send = (type: "dragEnter" | "dragOver" | "drop") =>
      session.send("Input.dispatchDragEvent", { type, x: box.x + 200, y: box.y + 100, data });
    await send("dragEnter");
    await expect(this.pane(pane).getByText(/^Drop /)).toBeVisible();
    await send("dragOver");
    await whileOver?.();
    await send("drop");
  }
}

interface Fixtures {
  playground: Playground;
  /** Where the browser may go: the playground, and the sites that the test has started. */
  ownAddresses: string[];
  serve: typeof startSite;
  /** Opens an address in a browser context that shares nothing with the test's own. */
  openElsewhere: (address: string) => Promise<Playground>;
}

/** Every test also shows that nothing is thrown, refused by the policy, or asked of another origin. */
export const test = base.extend<Fixtures>({
  ownAddresses: ({ baseURL }, provide) => provide([String(baseURL)]),
  serve: async ({ ownAddresses }, provide) => {
    const stops: (() => void)[] = [];
    await provide(async (files) => {
      const site = await startSite(files);
      ownAddresses.push(`${site.origin}/`);
      stops.push(() => site.stop());
      return site;
    });
    for (const stop of stops) stop();
  },
  context: async ({ context, ownAddresses }, provide) => {
    const faults: string[] = [];
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("request", (request) => {
      const isOwn = ownAddresses.some((address) => request.url().startsWith(address));
      if (!isOwn) faults.push(`Request for ${request.url()}`);
    });
    context.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) faults.push(message.text());
    });
    await provide(context);
    expect(faults).toEqual([]);
  },
  playground: ({ page }, provide) => provide(new Playground(page)),
  openElsewhere: async ({ browser }, provide) => {
    const context = await browser.newContext();
    await provide(async (address) => {
      const other = new Playground(await context.newPage());
      await other.open(address);
      return other;
    });
    await context.close();
  },
});
