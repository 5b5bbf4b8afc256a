import { cpSync, readdirSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect } from "@playwright/test";
import { CLI, test } from "../support/cli";
import { avro } from "../support/sources";

test.skip(process.platform === "win32", "These need bash");

const SAVEPOINT = resolve("docs/examples/savepoint-3f2a1c-0b5e7d9a4c21");

const TELL_BYTECODE = `
  const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      if (options.cachedData) console.error(this.cachedDataRejected ? "rejected" : "accepted");
    }
  };`;

test("V8 accepts the build's bytecode, and the answer is the same without it", ({ shell }) => {
  shell.write({ "tell.cjs": TELL_BYTECODE });
  const quick = shell.bash(`node --require ./tell.cjs "${CLI}" inspect "${SAVEPOINT}"`);
  expect(new Set(quick.stderr.trim().split("\n"))).toEqual(new Set(["accepted"]));

  const copy = join(shell.folder, "cli");
  cpSync(dirname(CLI), copy, { recursive: true });
  for (const name of readdirSync(copy))
    if (name.startsWith("bytecode-")) rmSync(join(copy, name), { recursive: true });
  const plain = shell.bash(`node --require ./tell.cjs cli/main.js inspect "${SAVEPOINT}"`);
  expect(plain).toMatchObject({ status: 0, stdout: quick.stdout, stderr: "" });
});

test("a slow reader gets all of the output, though the pipe does not block", ({ shell }) => {
  const records = Array.from({ length: 50_000 }, (_, id) => `{"id":${id}}\n`).join("");
  shell.write({
    "v1.avsc": avro("Order", { name: "id", type: "long" }),
    "many.jsonl": records,
    // Node sets a pipe not to block when it makes a stream of it.
    "unblock.cjs": "process.stdout;",
  });
  const rewrite = "rewrite v1.avsc v1.avsc --records many.jsonl";
  const { stdout } = shell.bash(
    `node --require ./unblock.cjs "${CLI}" ${rewrite} | (sleep 2; cat)`,
  );
  expect(stdout).toBe(records);
});
