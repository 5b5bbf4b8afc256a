import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inflateSync } from "node:zlib";
import { unzipSync } from "fflate";
import { expectAccessible } from "../support/axe";
import { folderOf } from "../support/folders";
import { expect, test } from "../support/playground";

function zipOf(name: string) {
  return fileURLToPath(new URL(`../fixtures/savepoints/${name}.zip`, import.meta.url));
}

function unpacked(name: string) {
  const files = unzipSync(readFileSync(zipOf(name)));
  const folder = folderOf("savepoints", files);
  return {
    folder: `${folder}/${name}`,
    paths: Object.keys(files).map((path) => `${folder}/${path}`),
  };
}

/** A text with the scenario of each link in it unpacked, since a search would not see into one. */
function withLinksUnpacked(text: string) {
  return text.replace(/#v1\/([\w-]+)/g, (_link, payload) =>
    String(inflateSync(Buffer.from(payload, "base64url"))),
  );
}

test.beforeEach(({ playground }) => playground.open());

test("a dropped savepoint shows real records, which a retyped field makes unreadable", async ({
  playground,
  page,
}) => {
  await playground.drop("Old", [unpacked("shop").folder]);
  await expect(playground.headline).toHaveText(
    "This savepoint has 4 operators and 1 state of the job’s own",
  );
  await expect(playground.pane("Old").getByRole("treeitem", { selected: true })).toContainText(
    "ValueState<Customer>",
  );
  await expect(playground.pane("Old").locator(".view-lines")).toContainText(
    "public Long spentCents;",
  );
  await expect(playground.pane("Records").getByRole("row", { name: /Bruno/ })).toContainText(
    "Porto",
  );
  await expectAccessible(page, "the inspector");

  await playground.button("Draft New’s classes").click();
  await playground.expectRisk("none");
  await expect(playground.pane("Records")).toContainText("12 from the savepoint");
  await expect(playground.value("spentCents", "after")).toHaveText("43243");

  await playground.code("New").getByText("spentCents").click();
  for (const key of ["Home", "Shift+End"]) await page.keyboard.press(key);
  await page.keyboard.type("public int spentCents;");
  await playground.expectRisk("fails");
  const record = playground.pane("Records").locator('[data-record="1"]').first();
  await expect(record).toContainText(/unreadable.*Key "Bruno"/);
  await expect(playground.value("spentCents", "before")).toHaveText("43243");
  await expect(playground.value("spentCents", "after")).not.toContainText("43243");
});

test("no link, draft, file or Markdown holds a stored value, unless Share is told to", async ({
  openElsewhere,
  playground,
  page,
}) => {
  const STORED = /Bruno|Porto|WELCOME10|43243|secret-folder/;
  const folder = folderOf("secret-folder", { _metadata: readFileSync(unpacked("shop").paths[0]) });
  await playground.drop("Old", [folder]);
  await playground.paste(
    "New",
    "package com.example.shop;\npublic class Customer { public String name; }",
  );
  await playground.expectRisk("changes-data");
  await expect(playground.value("city", "before")).toContainText("Porto");

  const save = async (item: string | RegExp) => {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      playground.choose("More ways to share", item),
    ]);
    return readFileSync(await download.path(), "utf8");
  };
  const copy = async (item: string, notice: string) => {
    const copied = await playground.copyFromMenu(item);
    await expect(playground.notice).toContainText(notice);
    return copied;
  };

  const withRecords = await copy("Copy link with records", "real values");
  expect(withLinksUnpacked(withRecords)).toContain("WELCOME10");
  const other = await openElsewhere(withRecords);
  await expect(other.value("city", "before")).toContainText("Porto");
  await expect(other.pane("Records")).not.toContainText("Key");
  await other.page.close();
  expect(await save("file with records")).toContain("WELCOME10");

  const shared = {
    link: await copy("Copy link The scenario", "none of its keys or values"),
    markdown: await copy("Copy as Markdown", "Markdown copied"),
    embed: await copy("Copy the embed code", "Embed code copied"),
    file: await save(/Save as a .json file$/),
    address: page.url(),
    ...(await page.evaluate(() => {
      dispatchEvent(new Event("pagehide"));
      return { drafts: JSON.stringify(localStorage), session: JSON.stringify(sessionStorage) };
    })),
  };
  for (const [what, text] of Object.entries(shared)) {
    expect(withLinksUnpacked(text), what).toContain("lastCoupon");
    expect(withLinksUnpacked(text), what).not.toMatch(STORED);
  }
});

test("`_metadata` alone names the files to add, and a reload leaves the structure", async ({
  playground,
  page,
}) => {
  const { paths } = unpacked("separate-files");
  const [metadata] = paths.filter((path) => path.endsWith("_metadata"));
  await playground.drop("New", [metadata]);
  await expect(playground.notice).toContainText("Drop it on Old");
  await playground.drop("Old", [
    `${folderOf("cut", { _metadata: readFileSync(metadata).subarray(0, 99) })}/_metadata`,
  ]);
  await expect(playground.notice).toContainText("is cut off");

  await playground.drop("Old", [metadata]);
  await expect(playground.pane("Old")).toContainText("files that are not here");
  await expect(playground.headline).toContainText("at least");
  await playground.drop(
    "Old",
    paths.filter((path) => path !== metadata),
  );
  await expect(playground.pane("Records")).toContainText("from the savepoint");
  await expect(playground.pane("Old")).not.toContainText("not here");

  await expect(playground.headline).not.toContainText("at least");
  const holds = await playground.headline.innerText();
  await page.reload();
  await expect(playground.headline).toHaveText(holds);
  await expect(playground.pane("Records")).toContainText("structure alone");

  await playground.drop("Old", [zipOf("separate-files")]);
  await expect(playground.pane("Records")).toContainText("from the savepoint");
});

test("of two jobs that fit the savepoint, the user chooses one", async ({ playground }) => {
  const source = (name: string) => readFileSync(`docs/examples/old/src/${name}.java`, "utf8");
  const names = ["Customer", "Order", "ShopJob", "TrackCustomers"];
  const folder = folderOf("jobs", {
    ...Object.fromEntries(names.map((name) => [`${name}.java`, source(name)])),
    "Backfill.java": source("ShopJob").replace("ShopJob", "Backfill").replace('"customers"', '"b"'),
  });
  await playground.drop("Old", [unpacked("shop").folder]);
  await playground.drop("New", [folder]);
  await playground.expectRisk("unknown");
  await playground.button("Backfill", playground.findings).click();
  await playground.expectRisk("fails");

  await playground.button("Choose another job").click();
  await playground.button("ShopJob", playground.findings).click();
  await playground.expectRisk("none");
  await playground.page.getByTitle(/^Show the fields of “customer”/).click();
  await expect(playground.field("city")).toBeVisible();
  await playground.expectRisk("none");
});
