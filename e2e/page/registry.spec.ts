import { expect, test, type Playground } from "../support/playground";
import { avro } from "../support/sources";

const ID = { name: "id", type: "long" };

const cell = (playground: Playground, pair: string) => playground.button(new RegExp(`^${pair}:`));

test.beforeEach(async ({ playground }) => {
  await playground.open();
  await playground.tab("Registry").click();
  await playground.choose("Examples", "Start empty");
});

test("a history passes BACKWARD and fails BACKWARD_TRANSITIVE", async ({
  playground,
  page,
  openElsewhere,
}) => {
  await playground.paste("Writer", avro("User", ID));
  await playground.paste(
    "Reader",
    avro("User", ID, { name: "tier", type: "string", default: "free" }),
  );
  await playground.choose("Add a version", "New version");
  await playground.paste("Reader", avro("User", ID, { name: "tier", type: "string" }));

  await playground.expectRisk("none");
  await expect(playground.button("BACKWARD accepted")).toHaveAttribute("aria-pressed", "true");
  await playground.tab("Matrix").click();
  await expect(cell(playground, "v3 reads v2")).toHaveAccessibleName(/safe, checked$/);
  await expect(cell(playground, "v3 reads v1")).toHaveAccessibleName(/fails$/);

  await playground.button("BACKWARD_TRANSITIVE rejected").click();
  await playground.expectRisk("fails");
  await expect(cell(playground, "v3 reads v1")).toHaveAccessibleName(/fails, checked$/);
  await cell(playground, "v3 reads v1").click();
  await expect(page.getByText("READER_FIELD_MISSING_DEFAULT_VALUE").first()).toBeVisible();
  await expect(playground.code("Writer")).not.toContainText("tier");

  const shared = await openElsewhere(await playground.copyLink());
  await shared.expectRisk("fails");
  await expect(cell(shared, "v3 reads v1")).toHaveAttribute("aria-pressed", "true");
  await shared.tab("Fields").click();
  await expect(shared.field("tier")).toContainText("incompatible");

  await page.reload();
  await playground.expectRisk("fails");
  await expect(playground.tab("Matrix")).toHaveAttribute("aria-selected", "true");
  await playground.tab("Fields").click();
  await playground.choose(/^v2/, "Move later");
  await playground.expectRisk("none");
  await playground.choose(/^v3/, "Remove");
  await playground.expectRisk("fails");
  await playground.button("Undo").click();
  await playground.expectRisk("none");
});

test("a breaking change is carried by a group and rules, in both directions", async ({
  playground,
  page,
}) => {
  await playground.paste("Writer", avro("Order", ID, { name: "amount", type: "double" }));
  await playground.paste("Reader", avro("Order", ID, { name: "total", type: "double" }));
  await playground.expectRisk("fails");
  await playground.pasteRecords(`{"id": 9007199254740993, "amount": 9.5}`);

  await playground.button("Start a new group").click();
  await playground.expectRisk("none");
  await expect(playground.value("total", "after")).toHaveText("9.5");
  await expect(playground.value("id", "after")).toHaveText("9007199254740993");
  await playground.tab("Migration").click();
  await expect(page.getByRole("listitem").filter({ hasText: "v1 → v2 by" })).toContainText(
    "total: 9.5",
  );

  await playground.button("Swap").click();
  await playground.paste("Your records", `{"id": 1, "total": 4.25}`);
  await expect(playground.value("amount", "after")).toHaveText("4.25");
  await expect(page.getByRole("listitem").filter({ hasText: "v2 → v1 by" })).toContainText(
    "amount: 4.25",
  );

  const downgrade = playground.pane("Writer").getByLabel("JSONata expression").last();
  await downgrade.fill(`{"id": id, "amount": total * 2}`);
  await expect(playground.value("amount", "after")).toHaveText("8.5");

  await playground.tab("Export").click();
  await expect(page.getByText("The community registry").first()).toBeVisible();
  await page.getByRole("textbox", { name: "Subject" }).fill("orders-value");
  await expect(page.getByText("PUT /config/orders-value")).toBeVisible();
  const curl = await playground.copiedBy(() => playground.button("Copy all as curl").click());
  await expect(playground.notice).toContainText("Copied");
  const sent = curl.matchAll(/--data-binary '([^']*)'/g);
  const [config, body] = [...sent].map(([, json]) => JSON.parse(json));
  expect(config.compatibilityGroup).toBe("major");
  expect(JSON.parse(body.schema).fields[1].name).toBe("total");
  expect(body.ruleSet.migrationRules).toMatchObject([{ mode: "UPGRADE" }, { mode: "DOWNGRADE" }]);

  await downgrade.fill(`{"id": id, "amount": total ?? 0}`);
  await playground.button(/^Line 1, column 28/).click();
  await page.keyboard.type("+");
  await expect(playground.value("amount", "after")).toHaveText("4.25");

  await downgrade.fill(`{"id": `);
  await expect(playground.pane("Records")).toContainText("downgradeV2");
  await page.getByLabel("Compatibility level").selectOption("FULL");
  await playground.expectRisk("fails");
});

test("a pair is carried to State, which answers differently, and back", async ({
  playground,
  page,
}) => {
  await playground.paste("Writer", avro("shop.Item", ID));
  await playground.paste("Reader", avro("billing.Item", ID));
  await playground.expectRisk("none");

  await playground.button("Ask Flink state").click();
  await expect(playground.code("New")).toContainText("billing.Item");
  await playground.expectRisk("fails");

  await playground.button("Ask the registry").click();
  await expect(page.getByLabel("Compatibility level")).toBeVisible();
  await playground.expectRisk("none");
});

test("a reference supplies a type, and an error in a closed version leads to it", async ({
  playground,
}) => {
  const invoice = avro("Invoice", { name: "total", type: "Money" });
  await playground.paste("Writer", invoice);
  await playground.paste("Reader", invoice);
  await expect(playground.problems).toContainText("Money");

  for (const [pane, type] of [
    ["Writer", "int"],
    ["Reader", "long"],
  ]) {
    await playground.choose("Add a reference", "New reference", playground.pane(pane));
    await playground.paste(pane, avro("Money", { name: "cents", type }));
  }
  await playground.expectRisk("none");
  await expect(playground.field("total.cents")).toContainText("promoted");

  await playground.choose("Add a version", "New version");
  await playground.type("Writer", "oops");
  await playground.choose(/^v1/, "Open as the writer");
  await expect(playground.code("Writer")).not.toContainText("oops");
  await playground.button("v2, line 1").click();
  await expect(playground.code("Reader")).toContainText("oops");
});

test("a registry's reply is unwrapped on paste, with its metadata", async ({ playground }) => {
  const schema = JSON.stringify(JSON.parse(avro("User", ID)));
  const metadata = { properties: { major: "7" } };
  await playground.paste(
    "Writer",
    JSON.stringify({ subject: "users-value", version: 3, id: 41, schema, metadata }),
  );

  await expect(playground.code("Writer")).toContainText(`"name": "User"`);
  await playground.tab("Metadata and rules", playground.pane("Writer")).click();
  await expect(playground.page.getByLabel("Value of major")).toHaveValue("7");
});

test("a reply's reference keeps its subject and version, which Export can change", async ({
  playground,
  page,
}) => {
  const schema = avro("Invoice", { name: "total", type: "Money" });
  const references = [{ name: "Money", subject: "money-value", version: 7 }];
  await playground.paste("Writer", avro("Invoice", ID));
  await playground.paste("Reader", JSON.stringify({ subject: "invoices", schema, references }));
  await playground.tab("Money", playground.pane("Reader")).click();
  await playground.paste("Reader", avro("Money", ID));

  await playground.tab("Export").click();
  await expect(page.getByText("POST /subjects/money-value/versions")).toBeVisible();
  await expect(page.getByLabel("Version of Money")).toHaveValue("7");
  await page.getByLabel("Version of Money").fill("8");
  await expect(page.locator("pre", { hasText: "POST /subjects/invoices/" })).toContainText(
    `"version": 8`,
  );
});
