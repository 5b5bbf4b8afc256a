import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { unzipSync } from "fflate";
import { test } from "../support/cli";

const FIXTURES = "e2e/fixtures/savepoints";
const zipOf = (name) => readFileSync(`${FIXTURES}/${name}.zip`);
const CUSTOMER = readFileSync(`${FIXTURES}/jobs/shop/Customer.java`, "utf8");

test("a savepoint is inspected as a folder, a zip or its _metadata, and a checkpoint with its shared files", ({
  shell,
}) => {
  shell.write({
    ...unzipSync(zipOf("shop")),
    ...unzipSync(zipOf("checkpoint-incremental-2.2")),
    "shop.zip": zipOf("shop"),
  });
  for (const path of ["shop", "shop.zip", "shop/_metadata"]) {
    expect(shell.run(`inspect ${path}`).stdout).toContain(
      "customer  value<Customer>  (PojoSerializer)",
    );
  }
  const { stdout, stderr } = shell.run("inspect checkpoint-incremental-2.2/chk-1 --format json");
  expect(JSON.parse(stdout).origin).toMatchObject({ type: "checkpoint", backend: "rocksdb" });
  expect(stderr).toBe("");
});

test("check shows a real record, and keeps it out of the link and the Markdown", ({ shell }) => {
  shell.write({ "shop.zip": zipOf("shop"), "Customer.java": CUSTOMER.replace("city", "town") });
  const text = shell.run("check shop.zip Customer.java --state customer --fail-on changes-data");
  expect(text.stdout).toContain("Porto");
  expect(text.status).toBe(1);

  const { stdout } = shell.run(
    "check shop.zip Customer.java --format markdown --base https://example.com/",
  );
  const linked = inflateSync(
    Buffer.from(/#v1\/([\w-]+)/.exec(stdout)?.[1] ?? "", "base64url"),
  ).toString();
  expect(linked).toContain("spentCents");
  expect(stdout + linked).not.toMatch(/Porto|Bruno/);
});

test("rewrite writes every record with its key", ({ shell }) => {
  shell.write({ "shop.zip": zipOf("shop"), "Customer.java": CUSTOMER.replace("city", "town") });
  expect(shell.run("rewrite shop.zip Customer.java --out out.jsonl").status).toBe(0);
  const lines = readFileSync(join(shell.folder, "out.jsonl"), "utf8").trim().split("\n");
  expect(lines).toHaveLength(12);
  expect(JSON.parse(lines[0])).toMatchObject({ key: "Bruno", value: { town: null, orders: 7 } });
});

test("a cut savepoint, and a state that it lacks, are bad input", ({ shell }) => {
  const metadata = unzipSync(zipOf("shop"))["shop/_metadata"];
  shell.write({
    "cut/_metadata": metadata.subarray(0, 1000),
    "shop/_metadata": metadata,
    "Customer.java": CUSTOMER,
  });
  for (const [command, cause] of [
    ["inspect cut", "`cut/_metadata` is cut off"],
    ["check cut Customer.java", "`cut/_metadata` is cut off"],
    ["check shop Customer.java --state client", 'the savepoint has no state "client"'],
  ]) {
    expect(shell.run(command)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  }
});

test("_metadata alone is not called safe, and names the files to add", ({ shell }) => {
  const { "separate-files/_metadata": metadata, ...others } = unzipSync(zipOf("separate-files"));
  shell.write({ _metadata: metadata, "Customer.java": CUSTOMER });
  const { status, stdout } = shell.run("check _metadata Customer.java --format json");
  expect(status).toBe(1);
  for (const path of Object.keys(others)) expect(stdout).toContain(path.split("/")[1]);
});
