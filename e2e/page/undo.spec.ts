import { expect, test } from "../support/playground";
import { avro, pojo } from "../support/sources";

const ID = { name: "id", type: "long" };

test("a fix over two files, one of them never viewed, is one step to undo and to redo", async ({
  playground,
  page,
}) => {
  const side = (type: string) => ({
    files: [
      { name: "Box.java", text: pojo("Box", `${type} width`, "Lid lid") },
      { name: "Lid.java", text: pojo("Lid", `${type} height`) },
    ],
  });
  await playground.openScenario({ kind: "state", old: side("int"), new: side("long") });
  await expect(playground.button("Undo the last change")).toBeDisabled();
  await playground.button("Fix all…").click();
  await playground.button("Apply 2 fixes").click();
  await playground.expectRisk("none");

  await page.keyboard.press("ControlOrMeta+Z");
  await expect(playground.field("width")).toContainText("incompatible");
  await expect(playground.field("lid.height")).toContainText("incompatible");
  await playground.button("Redo the change").click();
  await playground.expectRisk("none");
  await playground.button("Undo the last change").click();
  await playground.expectRisk("fails");
  await page.keyboard.press("ControlOrMeta+Shift+Z");
  await playground.expectRisk("none");
});

test("a fix that adds a file is undone with its file", async ({ playground, page }) => {
  const side = (text: string) => ({ files: [{ name: "Order.java", text }] });
  const old = side(`${pojo("Order", "long id", "Kind kind")}enum Kind { WEB }`);
  await playground.openScenario({ kind: "state", old, new: side(pojo("Order", "long id")) });
  await playground
    .button(/^Keep the class/)
    .first()
    .click();
  await expect(playground.tab("Kind.java")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(playground.tab("Kind.java")).toBeHidden();
});

test("Undo goes back one change at a time, through typing, a removal, a move and a reply", async ({
  playground,
  page,
}) => {
  const text = avro("User", ID);
  const rule = { name: "keep", kind: "TRANSFORM", type: "JSONATA", mode: "UPGRADE", expr: "$" };
  const versions = [{ text }, { text }, { text, ruleSet: { migrationRules: [rule] } }];
  await playground.openScenario({ kind: "registry", versions });
  const undo = () => page.keyboard.press("ControlOrMeta+Z");
  const rules = playground.tab(/rule/i, playground.pane("Reader"));
  await expect(rules).toContainText("1");

  const reply = { subject: "users", version: 3, id: 9, schema: avro("Pasted", ID) };
  await playground.paste("Reader", JSON.stringify(reply));
  await expect(playground.code("Reader")).not.toContainText("subject");
  await playground.choose(/^v3/, "Move earlier");
  await playground.choose(/^v3/, "Remove");
  await expect(playground.notice).toContainText("Removed");
  await playground.type("Writer", "//ab");
  await expect(playground.notice).toBeHidden();

  await undo();
  await expect(playground.code("Writer")).not.toContainText("//");
  await expect(playground.button(/^v3/)).toBeHidden();
  await undo();
  await expect(playground.button(/^v2 read/)).toBeVisible();
  await undo();
  await expect(playground.button(/^v3 read/)).toBeVisible();
  await undo();
  await undo();
  await expect(playground.code("Reader")).toContainText("User");
  await expect(rules).toContainText("1");
  await expect(playground.button("Undo the last change")).toBeDisabled();

  // A field that is no part of the scenario keeps the browser's own undo.
  await playground.button("Rules").click();
  const search = page.getByTestId("guide").getByRole("textbox");
  await search.pressSequentially("k");
  await undo();
  await expect(search).toHaveValue("");
});
