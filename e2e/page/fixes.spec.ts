import { expect, test } from "../support/playground";
import { pojo } from "../support/sources";

test.beforeEach(({ playground }) => playground.open());

test("a quick fix goes from red to green, and the editor undoes it", async ({
  playground,
  page,
}) => {
  await playground.openExample("Add a field with no default");
  await playground.expectRisk("fails");
  await expect(playground.findings.getByRole("group", { name: "Fixes" })).toBeVisible();

  await playground.code("New").getByText(`"site"`).click();
  await page.keyboard.press("ControlOrMeta+Period");
  await expect(page.locator(".action-widget:visible")).toContainText("site");
  await page.keyboard.press("Enter");
  await playground.expectRisk("none");
  await expect(playground.code("New")).toContainText(`"default"`);

  await page.keyboard.press("ControlOrMeta+Z");
  await playground.expectRisk("fails");
  await expect(playground.code("New")).not.toContainText(`"default"`);
  await expect(playground.notice).toBeHidden();
});

test("a finding's button previews a fix and applies it, and the notice undoes it", async ({
  playground,
}) => {
  await playground.tab("Registry").click();
  const fixes = playground.findings.getByRole("group", { name: "Fixes" });
  await playground.button("Preview the fix", fixes).first().click();
  await expect(fixes.getByRole("deletion")).toContainText(`"carrier", "type": "string" }`);
  await expect(fixes.getByRole("insertion")).toContainText(`"default"`);
  await playground.expectRisk("fails");

  await playground
    .button(/then safe$/, fixes)
    .first()
    .click();
  await playground.expectRisk("none");
  await playground.button("Undo").click();
  await playground.expectRisk("fails");
  await expect(playground.code("Reader")).not.toContainText(`"default"`);
});

test("Fix all says what is left, and applies the rest as one edit", async ({
  playground,
  page,
}) => {
  await playground.pastePair(
    pojo("Box", "int width", "int height", "Label label"),
    // No edit can bring back a class whose old source is missing.
    pojo("Box", "long width", "long height", "Label label", "static class Label { public int x; }"),
  );
  await playground.button("Fix all…").click();
  await expect(page.getByTestId("fix-all")).toContainText(/leaves 2 findings.*Label/);

  await playground.button("Apply 2 fixes").click();
  await expect(playground.field("widthV2")).toContainText("added");
  await expect(playground.field("heightV2")).toContainText("added");
  await playground.expectRisk("fails");
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(playground.field("width")).toContainText("incompatible");
  await expect(playground.field("height")).toContainText("incompatible");
});
