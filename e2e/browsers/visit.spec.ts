import { resolve } from "node:path";
import { expect } from "@playwright/test";
import { avro, pojo } from "../support/sources";
import { test } from "./visitor";

const FINDINGS = "[aria-label=Findings]";
const NEW_CODE = "[data-testid=editor-new] .view-lines";

const order = (...fields: string[]) => ({
  files: [{ name: "Order.java", text: pojo("Order", ...fields) }],
});
const ID = { name: "id", type: "long" };

const STATE = { kind: "state", old: order("long id", "String note"), new: order("long id") };
const REGISTRY = {
  kind: "registry",
  versions: [avro("Order", ID), avro("Order", ID, { name: "note", type: "string" })].map(
    (text) => ({ text }),
  ),
};
const STATEMENT = {
  kind: "statement",
  catalog: "CREATE TABLE orders (id BIGINT, total INT);",
  old: "SELECT id, SUM(total) AS total FROM orders GROUP BY id",
  new: "SELECT id, MAX(total) AS total FROM orders GROUP BY id",
};

test("a link of each kind opens on its answer", async ({ visitor }) => {
  for (const [scenario, risk, rule] of [
    [STATE, "changes-data", "pojo/field-removed"],
    [REGISTRY, "fails", "avro/missing-default"],
    [STATEMENT, "changes-data", "statement/immutable"],
  ]) {
    await visitor.openScenario(scenario);
    await visitor.expectRisk(risk);
    await visitor.expectText(FINDINGS, rule);
    await visitor.find("[data-ready=true] .view-line");
  }
  await visitor.open("#lesson/add-field");
  await visitor.find("[data-testid=prediction]");
});

test("an edit changes the answer, and Share copies a link to it", async ({ visitor }) => {
  await visitor.openScenario(STATE);
  await visitor.expectRisk("changes-data");
  await visitor.retype(4, "public int id;");
  await visitor.expectRisk("fails");

  await visitor.press("Share");
  await visitor.expectText("[data-testid=notice]", "Link copied");
  const link = await visitor.clipboard();
  expect(link).toBe(await visitor.driver.getCurrentUrl());

  await visitor.openScenario(REGISTRY);
  await visitor.expectText(FINDINGS, "avro/missing-default");
  await visitor.open(link);
  await visitor.expectText(FINDINGS, "pojo/field-retyped");
  await visitor.expectText(NEW_CODE, "public int id;");
});

test("a savepoint shows its records, and restores with the classes drafted from it", async ({
  visitor,
}) => {
  await visitor.open("./");
  await visitor.press("Add files");
  await visitor.pick(
    () => visitor.press("Open files"),
    resolve("e2e/fixtures/savepoints/shop.zip"),
  );
  await visitor.expectText("[aria-label=Records]", "Bruno");

  await visitor.press("Draft New’s classes");
  await visitor.expectRisk("none");
  await visitor.expectText("[data-path=spentCents] [data-side=after]", "43243");
});

test("after one visit, the page reloads and answers with no server", async ({ visitor }) => {
  const { driver, site } = visitor;
  await visitor.openScenario(STATE);
  await visitor.expectRisk("changes-data");
  const isKept = () => driver.executeScript(() => navigator.serviceWorker.controller !== null);
  await expect.poll(isKept).toBe(true);
  site.stop();

  await visitor.reload();
  await visitor.expectRisk("changes-data");
  await visitor.retype(4, "public int id;");
  await visitor.expectRisk("fails");
});
