import { readFileSync } from "node:fs";
import { folderOf } from "../support/folders";
import { expect, test } from "../support/playground";
import { avro, pojo } from "../support/sources";

const PARCEL = pojo("Parcel", "long id", "Address to");

test.beforeEach(({ playground }) => playground.open());

test("a folder is dropped or picked, in any encoding, and only its sources are taken", async ({
  playground,
}) => {
  const sources = (address: string) => ({
    "src/Parcel.java": Buffer.from(`\ufeff${PARCEL.replaceAll("\n", "\r\n")}`, "utf16le"),
    "src/Address.java": address,
    ".git/Stale.java": "not Java at all",
    "README.md": "# Parcels",
  });
  const before = folderOf("before", sources(pojo("Address", "String city", "String 邮编")));
  const after = folderOf("after", sources(pojo("Address", "String city")));

  await playground.drop("Old", [before]);
  await playground.pick(
    () => playground.choose("Add files", "Open a folder", playground.pane("New")),
    after,
  );

  for (const side of ["Old", "New"]) {
    await expect(playground.pane(side).getByRole("tab")).toHaveText([
      "Address.java",
      "Parcel.java",
    ]);
  }
  await playground.expectRisk("changes-data");
  await expect(playground.field("to.邮编")).toContainText("dropped");

  await playground.field("id").getByRole("gridcell").first().click();
  await expect(playground.tab("Parcel.java", playground.pane("Old"))).toHaveAttribute(
    "aria-selected",
    "true",
  );
  await playground.button("Remove Parcel.java", playground.pane("Old")).click();
  await expect(playground.pane("Old").getByRole("tab")).toHaveText(["Address.java"]);
  await playground.button("Undo").click();
  await expect(playground.pane("Old").getByRole("tab")).toHaveCount(2);
});

test("a drop lands although the editor replaces the line under the pointer", async ({
  playground,
}) => {
  const folder = folderOf("late", { "Parcel.java": PARCEL });
  await playground.drop("Old", [folder], () =>
    playground.code("Old").evaluate((lines) => {
      lines.addEventListener("dragover", ({ target }) => (target as Element).remove());
    }),
  );
  await expect(playground.tab("Parcel.java", playground.pane("Old"))).toBeVisible();
  await expect(playground.pane("Old").getByText(/^Drop /)).toBeHidden();
});

test("a missing type is named, with a button that adds its file", async ({ playground }) => {
  await playground.pastePair(
    PARCEL,
    PARCEL.replace("long id;", "long id;\n    public int weight;"),
  );
  // It is the same on both sides, so it is no alarm.
  await playground.expectRisk("none");
  await expect(playground.headline).toContainText("1 warning");

  for (const side of ["Old", "New"]) {
    await playground.button(`Add Address to ${side.toLowerCase()}`).click();
    await expect(playground.tab("Address.java", playground.pane(side))).toHaveAttribute(
      "aria-selected",
      "true",
    );
    await playground.paste(side, pojo("Address", "String city"));
  }
  await playground.expectRisk("none");
  await expect(playground.field("to.city")).toContainText("kept");
  await expect(playground.headline).not.toContainText("warning");
});

test("where several types could be the root, the user chooses or types one", async ({
  playground,
}) => {
  const types = (type: string) =>
    `public class Types {\n public static class A { public int x; }\n public static class B { public ${type} y; }\n}`;
  await playground.pastePair(types("int"), types("long"));
  const choosers = ["Old", "New"].map((side) =>
    playground.pane(side).getByLabel("The state’s type"),
  );

  for (const chooser of choosers) await chooser.selectOption("Types.A");
  await playground.expectRisk("none");
  for (const chooser of choosers) await chooser.selectOption("Types.B");
  await playground.expectRisk("fails");

  for (const chooser of choosers) {
    await chooser.selectOption("Another type…");
    await chooser.fill("java.util.List<Types.A>");
    await chooser.press("Enter");
  }
  await playground.expectRisk("none");
  await expect(playground.field("[].x")).toContainText("kept");

  await choosers[0].selectOption("Another type…");
  await choosers[0].fill("java.util.Se");
  await choosers[0].press("Escape");
  await expect(choosers[0]).toHaveValue("java.util.List<Types.A>");
  await playground.expectRisk("none");
});

test("each state of a whole job has its own verdict, and a click opens it", async ({
  playground,
  page,
}) => {
  await playground.openExample("A whole job");
  await playground.expectRisk("fails");
  const states = page.getByRole("group", { name: "States of the job" }).getByRole("button");
  await expect(states).toHaveText([/^ride.*incompatible/, /^stops.*changes data/, /^fares.*as is/]);
  await expect(playground.field("meters")).toContainText("incompatible");

  await states.nth(1).click();
  await expect(states.nth(1)).toHaveAttribute("aria-pressed", "true");
  await expect(playground.field("address")).toContainText("renamed");
  await expect(page.getByLabel("Used in")).toHaveValue("list");
  await playground.expectRisk("fails");

  // The open state's findings come first, and one of another state opens that.
  const findings = playground.findings.getByRole("listitem");
  await expect(findings.first()).not.toHaveAttribute("data-tone", "fails");
  await findings.and(playground.page.locator('[data-tone="fails"]')).first().click();
  await expect(states.first()).toHaveAttribute("aria-pressed", "true");
});

test("an .avro file supplies the old schema and real records", async ({ playground }) => {
  const file = (codec: string) =>
    readFileSync(new URL(`../fixtures/containers/payments-${codec}.avro`, import.meta.url));
  const codecs = ["deflate", "snappy", "zstandard"];
  const folder = folderOf("data", {
    ...Object.fromEntries(codecs.map((codec) => [`${codec}.avro`, file(codec)])),
    "python.avro": readFileSync(
      new URL("../fixtures/containers/python-deflate.avro", import.meta.url),
    ),
    "cut.avro": file("deflate").subarray(0, 30),
    "logo.png": "\x89PNG\r\n\x1a\n\0\0\0",
  });

  await playground.drop("Old", [`${folder}/deflate.avro`]);
  await expect(playground.code("Old")).toContainText(`"Payment"`);
  await playground.paste("New", avro("com.example.shop.Payment", { name: "id", type: "long" }));
  await playground.expectRisk("changes-data");
  await expect(playground.value("id", "after", 2)).toHaveText("9007199254740993");
  await expect(playground.value("amount", "before", 2)).toHaveText("32230.93");

  await playground.button("Edit the records").click();
  await playground.drop(
    "Your records",
    [...codecs, "python"].map((codec) => `${folder}/${codec}.avro`),
  );
  await expect(playground.pane("Records").getByText("12", { exact: true })).toBeVisible();

  await playground.drop("Old", [`${folder}/cut.avro`]);
  await expect(playground.notice).toContainText("cut.avro was not opened");
  await playground.drop("Old", [`${folder}/logo.png`]);
  await expect(playground.notice).toContainText("logo.png is not a text file");
  await expect(playground.pane("Old").getByRole("tab")).toHaveText(["deflate.avsc"]);
});

test("a registry's reply is unwrapped in State too, and Undo has the reply back", async ({
  playground,
  page,
}) => {
  const schema = JSON.stringify(JSON.parse(avro("User", { name: "id", type: "long" })));
  await playground.paste("Old", JSON.stringify({ id: 41, subject: "users-value", schema }));
  await expect(playground.code("Old")).toContainText(`"name": "User"`);
  await expect(playground.pane("Old").getByRole("tab")).toHaveText(["User.avsc"]);

  await page.keyboard.press("ControlOrMeta+Z");
  await expect(playground.code("Old")).toContainText("users-value");
});

test("several files dropped in Registry are a history, in the order of their numbers", async ({
  playground,
  page,
}) => {
  const version = (type: string) => avro("Count", { name: "n", type });
  const folder = folderOf("history", {
    "v10.avsc": version("double"),
    "v2.avsc": version("long"),
    "v1.avsc": version("int"),
  });
  await playground.tab("Registry").click();
  await playground.drop("Reader", [folder]);

  await expect(playground.code("Writer")).toContainText("int");
  await expect(playground.code("Reader")).toContainText("double");
  await expect(page.getByLabel("The version that reads").getByRole("option")).toHaveCount(3);
});

test("a file that is not UTF-8 has its encoding named, and is read again in another", async ({
  playground,
}) => {
  const gbk = Buffer.from(pojo("Order", 'String status = "\xb4\xfd\xd6\xa7\xb8\xb6"'), "latin1");
  await playground.drop("New", [folderOf("gbk", { "Order.java": gbk })]);
  const notice = playground.page.getByTestId("encoding-notice");
  await expect(notice).toContainText("is not UTF-8, and was read as windows-1252");
  await notice.getByRole("combobox").selectOption("gb18030");
  await expect(notice).toContainText("was read as gb18030");
  await expect(playground.code("New")).toContainText("待支付");
  await expect(playground.pane("New").getByRole("tab")).toHaveText(["Order.java"]);
});
