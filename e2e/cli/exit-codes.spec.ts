import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { test } from "../support/cli";
import { avro, pojo } from "../support/sources";

test.skip(process.platform === "win32", "These need bash, links and /dev/full");

const order = (...fields) => pojo("Order", ...fields);
const FILES = {
  "long/Order.java": order("long id"),
  "int/Order.java": order("int id"),
  "wide/Order.java": order("long id", "String note"),
  "v1.avsc": avro("Order", { name: "id", type: "long" }),
  "many.jsonl": '{"id":1234567}\n'.repeat(200),
};
const REWRITE = "se rewrite v1.avsc v1.avsc --records";

test.beforeEach(({ shell }) => shell.write(FILES));

test("output that is cut never ends in 0", ({ shell }) => {
  const closed = (command) => shell.bash(`${command} | true; exit \${PIPESTATUS[0]}`);
  expect(closed("se check long int")).toMatchObject({ status: 1, stderr: "" });
  expect(closed(`${REWRITE} many.jsonl`)).toMatchObject({ status: 2, stderr: "" });
  expect(shell.bash(`ulimit -f 1; ${REWRITE} many.jsonl > out`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Cannot write the output"),
  });
});

test("a full disk is named", ({ shell }) => {
  test.skip(process.platform !== "linux");
  expect(shell.bash("se check v1.avsc v1.avsc > /dev/full")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("the disk is full"),
  });
});

test("no input is overwritten or appended to, however it came", ({ shell }) => {
  for (const command of [
    `${REWRITE} - --out many.jsonl < many.jsonl`,
    "se rewrite wide long --records many.jsonl --out long/Order.java",
    // The limit ends a run that feeds on its own output.
    `ulimit -f 100; ${REWRITE} many.jsonl >> many.jsonl`,
    "se check long int >> int/Order.java",
  ]) {
    const { status, stderr } = shell.bash(command);
    expect([status, stderr], command).toEqual([2, expect.stringContaining("is also an input")]);
  }
  expect(shell.bash(`ulimit -f 100; ${REWRITE} many.jsonl 2>> many.jsonl`).status).toBe(2);
  for (const [name, text] of Object.entries(FILES)) {
    expect(readFileSync(join(shell.folder, name), "utf8"), name).toBe(text);
  }
});

test("migrate --force does not replace the sources that it reads", ({ shell }) => {
  shell.write({ "job/README.md": FILES["int/Order.java"] });
  expect(shell.run("migrate long job/README.md --out job --force")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is also an input"),
  });
});

test("an empty file is not a statement that has not changed", ({ shell }) => {
  shell.write({ "t.sql": "CREATE TABLE t (s STRING);", "a.sql": "SELECT s FROM t;", "e.sql": "" });
  for (const paths of ["a.sql e.sql", "a.sql --new-tables e.sql"]) {
    expect(shell.run(`check ${paths} --tables t.sql`)).toMatchObject({
      status: 2,
      stderr: "error: e.sql is empty.\n",
    });
  }
});

test("a linked subfolder is read, and a circle of links ends", ({ shell }) => {
  const links = "mkdir new; ln -s ../int new/state; ln -s . new/self; ln -s ../int new/again";
  expect(shell.bash(`${links}; se check long new`).status).toBe(1);
});

test.describe("check --against", () => {
  test("follows links, committed or not", ({ shell }) => {
    shell.bash("mkdir app; ln -s long alias; ln -s ../long app/state; ln -s . app/self");
    shell.bash("mkdir one; ln -s ../long/Order.java one/Order.java");
    shell.commit({});
    shell.bash('ln -s "$PWD/long" untracked');
    expect(shell.run("check --against HEAD one")).toMatchObject({ status: 0, stderr: "" });
    shell.write({ "long/Order.java": order("int id") });
    for (const path of ["alias", "alias/Order.java", "app", "one", "untracked"]) {
      expect(shell.run(`check --against HEAD ${path}`).status, path).toBe(1);
    }
  });

  test("refuses a link out of the repository, which has no history of it", ({ shell }) => {
    const commit = "git -c user.name=T -c user.email=t@example.com commit -qm Link";
    const repository = `git init -q app; cd app; ln -s ../long state; git add .; ${commit}`;
    expect(shell.bash(`${repository}; se check --against HEAD state`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("out of the repository"),
    });
  });

  test("follows a transitive level past a rename, and refuses it in a shallow clone", ({
    shell,
  }) => {
    const schema = (...fields) => avro("Order", { name: "id", type: "long" }, ...fields);
    const note = { name: "note", type: "string" };
    shell.commit({});
    shell.commit({ "v1.avsc": schema({ ...note, default: "" }) });
    shell.bash('git clone -q --depth 1 "file://$PWD" clone');
    shell.write({ "clone/v1.avsc": schema(note) });
    const check = "cd clone; se check --against HEAD v1.avsc --level";
    expect(shell.bash(`${check} BACKWARD`).status).toBe(0);
    expect(shell.bash(`${check} BACKWARD_TRANSITIVE`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("shallow clone"),
    });

    shell.git("mv", "v1.avsc", "order.avsc");
    shell.git("commit", "--quiet", "--message", "Rename");
    shell.write({ "order.avsc": schema(note) });
    expect(shell.run("check --against HEAD order.avsc --level BACKWARD_TRANSITIVE").status).toBe(1);
  });

  test("leaves out what git ignores", ({ shell }) => {
    shell.commit({ ".gitignore": "target/", "app/O.avsc": FILES["v1.avsc"] });
    shell.write({ "app/target/classes/O.avsc": avro("Order", { name: "id", type: "int" }) });
    expect(shell.run("check --against HEAD app")).toMatchObject({ status: 0, stderr: "" });
  });

  test("gives GitHub paths from the repository's root", ({ shell }) => {
    shell.commit({});
    shell.write({ "long/Order.java": order("int id") });
    const { stdout } = shell.bash("cd long; se check --against HEAD . --format github");
    expect(stdout).toContain("::error file=long/Order.java,");
  });
});
