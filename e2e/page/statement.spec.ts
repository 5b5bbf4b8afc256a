import type { Locator } from "@playwright/test";
import { expect, test, type Playground } from "../support/playground";
import { avro } from "../support/sources";

const tables = (columns: string) => `CREATE TABLE trips (${columns});`;
const COLUMNS = "id STRING NOT NULL, km INT";

const column = (playground: Playground, side: "Sources" | "Output", path: string) =>
  playground.page.getByRole("list", { name: side }).locator(`[data-path="${path}"]`);

const copySql = (playground: Playground, within: Locator) =>
  playground.copiedBy(() => playground.button("Copy the SQL", within).click());

/** Opens a strategy, and checks its rating on the way. */
async function strategy(playground: Playground, name: string, rating: string) {
  await playground.button(`${name} ${rating}`).click();
  return playground.pane(name);
}

test.beforeEach(async ({ playground }) => {
  await playground.open();
  await playground.tab("Statements").click();
});

test("a source changes under a running statement", async ({ playground, page, openElsewhere }) => {
  await playground.paste("Old tables", tables(COLUMNS));
  await playground.paste("Statement", "CREATE TABLE far AS SELECT * FROM trips WHERE km > 9");
  await expect(playground.headline).toContainText("Nothing has changed");

  await playground.paste("New tables", tables(`${COLUMNS}, note STRING`));
  await expect(playground.headline).toHaveText("Keeps running, and ignores trips.note");
  await expect(column(playground, "Sources", "trips.note")).toContainText("ignored");
  await expect(column(playground, "Output", "far.note")).toContainText("if created now");
  await expect(playground.value("trips.note", "before").locator("..")).toContainText("ignored");
  await column(playground, "Sources", "trips.km").hover();
  await expect(column(playground, "Output", "far.km")).toHaveAttribute("data-lit", "true");

  await playground.paste("Old tables", `${tables(COLUMNS)}\nCREATE TABLE docks (dock STRING);`);
  await expect(playground.code("New tables")).toContainText("docks");

  await playground.paste("New tables", tables("km INT"));
  await expect(playground.headline).toContainText("refuses this schema of trips under FULL");
  await page.getByRole("combobox", { name: /level/i }).selectOption("BACKWARD");
  await expect(playground.headline).toHaveText(
    "Fails once producers write the new schema, on trips.id",
  );
  await expect(playground.findings).toContainText(
    "replace every statement that reads trips: CREATE TABLE far",
  );

  const shared = await openElsewhere(await playground.copyLink());
  await expect(column(shared, "Sources", "trips.id")).toContainText("gone");
  await page.reload();
  await playground.expectRisk("fails");
  await playground.openExample("A new column, and SELECT *");
  await playground.choose("Drafts", /statement\.sql/);
  await expect(playground.code("New tables")).toContainText("trips");
});

test("says what each difference takes", async ({ playground }) => {
  await playground.openExample("A new watermark and a new function");
  await playground.tab("What it takes").click();
  const views = playground.pane("Views of the change");
  await expect(views.locator("[data-aspect=function]")).toContainText("new statement");
  const sql = await copySql(playground, views.locator("[data-aspect=watermark]"));
  expect(sql).toMatch(/^ALTER TABLE rides MODIFY WATERMARK[^]*'60' SECOND;/);
  await playground.button("Compute pool").click();
  await expect(views.locator("[data-aspect=compute-pool]")).toContainText("stop and resume");
});

test("an error is placed and worded, and the last result stays", async ({ playground }) => {
  await playground.expectRisk("none");
  await playground.paste("Statement", "SELECT ride_id,\nFROM rides");
  await expect(playground.problems).toContainText("Remove this comma");
  await expect(playground.problems).toContainText("line 1");
  await expect(playground.headline).toHaveAttribute("data-stale", "true");
});

test("a stateless statement carries its offsets over", async ({ playground }) => {
  await playground.openExample("Mend a stateless filter");
  // It is open because it is recommended, and must stay open when it no longer is.
  await expect(playground.button("Carry offsets over fits recommended")).toBeVisible();
  const details = playground.pane("Carry offsets over");
  await expect(details).toContainText("SET 'sql.tables.initial-offset-from' = 'long-rides-v1'");
  await details.getByRole("textbox").fill("ride: partition:0,offset:23");
  await expect(details).toContainText("its whole history would be written again");
  await expect(details.locator("pre")).toHaveCount(0);
  await expect(details.getByRole("textbox")).toBeFocused();
  await details.getByRole("textbox").fill("rides: partition:0,offset:23");
  await expect(details.locator("pre")).toContainText("'partition:0,offset:23'");
  await expect(details.locator("[data-reason='reason/offset-meaning']")).toContainText(
    "unconfirmed",
  );
  await expect(await strategy(playground, "In place", "does not fit")).toContainText(
    "no primary key",
  );
});

test("a window is reprocessed, whole or from a time", async ({ playground }) => {
  await playground.openExample("Change a windowed aggregate");
  await expect(playground.button("Window aggregate keeps state")).toBeVisible();
  const whole = await strategy(playground, "New table", "fits, at a cost recommended");
  const sql = await copySql(playground, whole);
  expect(sql).toContain("CREATE TABLE takings_v2 AS\nSELECT window_start");

  const partial = await strategy(playground, "From a timestamp", "fits, at a cost");
  await partial.getByRole("textbox").fill("2026-05-04 13:20");
  await expect(partial.locator("pre").first()).toContainText(
    "ended >= TIMESTAMP '2026-05-04 14:00:00'",
  );
  await expect(partial.locator("pre").last()).toContainText("'sql.tables.scan.startup.mode'");
  const carried = await strategy(playground, "Carry offsets over", "does not fit");
  await expect(carried).toContainText("offsets do not carry that over");
});

test("a keyed table is overwritten in place", async ({ playground }) => {
  await playground.openExample("Mend a total in a keyed table");
  const details = await strategy(playground, "In place", "fits, at a cost");
  await expect(details).toContainText("not whether the columns still mean the same");
  await expect(details.getByRole("list", { name: "Steps" }).getByRole("listitem")).toContainText([
    "Stop distances-v1",
    "INSERT INTO distances (station, km)",
    "Messages Behind",
  ]);
});

test("a materialized table's own SQL stops its totals from restarting", async ({ playground }) => {
  await playground.openExample("Evolve a materialized total");
  await expect(playground.findings).toContainText("Totals restart from zero");
  const details = await strategy(playground, "Materialized table", "fits, at a cost recommended");
  await playground.paste("New statement", await copySql(playground, details));
  await expect(playground.code("New statement")).toContainText("FROM_BEGINNING");
  await expect(playground.findings).not.toContainText("Totals restart from zero");
});

test("a pair of versions comes over from the registry", async ({ playground }) => {
  const id = { name: "id", type: "long" };
  await playground.tab("Registry").click();
  await playground.choose("Examples", "Start empty");
  await playground.paste("Writer", avro("BikeTrip", id, { name: "km", type: "int" }));
  await playground.paste("Reader", avro("BikeTrip", id, { name: "km", type: "long" }));
  await playground.expectRisk("none");
  await playground.button("Try in SQL").click();
  await expect(playground.headline).toContainText(
    "Fails once producers write the new schema, on bike_trip.km",
  );

  await playground.paste("New tables", avro("BikeTrip", id, { name: "km", type: "int" }));
  await expect(playground.headline).toContainText("Nothing has changed");
});

test("files are opened as tables", async ({ playground }) => {
  await playground.choose("Examples", "Start empty");
  await playground.paste("Statement", "SELECT t.id FROM trips t JOIN bikes b ON b.id = t.id");
  await playground.pick(
    () => playground.choose("Add a table", "Open files", playground.pane("Old tables")),
    {
      "tables.sql": tables(COLUMNS),
      "bikes-value.avsc": avro("Bike", { name: "id", type: "string" }),
    },
  );
  await expect(playground.headline).toContainText("stateful, and only appends");
  await expect(playground.tab("bikes", playground.pane("New tables"))).toBeVisible();
});
