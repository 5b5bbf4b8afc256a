import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** Soft, so that one run names the faults of every view. `only` narrows it to a part of the page. */
export async function expectAccessible(page: Page, view: string, only?: string) {
  if (only) await expect(page.locator(only).first()).toBeVisible();
  // By default axe is sent again for each check, and to a blank page too, for the sake of frames.
  expect(page.frames()).toHaveLength(1);
  const isLoaded = await page.evaluate(() => "axe" in window);
  const axe = new AxeBuilder({ page, axeSource: isLoaded ? "/* loaded */" : undefined })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] });
  const { violations } = await (only ? axe.include(only) : axe).analyze();
  const faults = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
  );
  expect.soft(faults, view).toEqual([]);
}
