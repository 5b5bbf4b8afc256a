import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "@playwright/test";
import { CLI, test } from "../support/cli";

const javaClass = (name, ...fields) =>
  `public class ${name} {\n${fields.map((field) => `    public ${field};\n`).join("")}}\n`;
const order = (...fields) => javaClass("Order", "long id", ...fields);
const schema = (...fields) =>
  JSON.stringify({
    type: "record",
    name: "Order",
    fields: [{ name: "id", type: "long" }, ...fields],
  });

const FILES = {
  "old/Order.java": order("int items", "String note"),
  "added/Order.java": order("int items", "String note", "boolean gift"),
  "removed/Order.java": order("int items"),
  "retyped/Order.java": order("long items", "String note"),
  "broken/Order.java": order("int items").replace("items;", "items"),
};

const side = (text) => ({ files: [{ name: "Order.java", text }] });
const SCENARIO = {
  version: 1,
  kind: "state",
  old: side(FILES["old/Order.java"]),
  new: side(FILES["removed/Order.java"]),
};

test.describe("check", () => {
  test.beforeEach(({ shell }) => shell.write(FILES));

  for (const [command, status] of [
    ["check old added", 0],
    ["check old/Order.java removed/Order.java", 0],
    ["check old removed --fail-on changes-data", 1],
    ["check old removed --fail-on changes-data --allow pojo/field-removed:note", 0],
    ["check old removed --fail-on changes-data --allow pojo/field-removed:id", 1],
    ["check old retyped", 1],
    ["check old old --flink 1.20 --new-ttl", 1],
    ["check old old --new-ttl", 0],
  ]) {
    test(`${command} exits with ${status}`, ({ shell }) => {
      expect(shell.run(command)).toMatchObject({ status, stderr: "" });
    });
  }

  for (const [command, complaint] of [
    ["check old nowhere", "Cannot read nowhere: there is no such file"],
    ["check old", "Give two paths"],
    ["check old added --role queue", "Allowed choices are value"],
    ["check old added --allow pojo/typo", 'there is no rule "pojo/typo"'],
    ["frobnicate", "unknown command"],
  ]) {
    test(`${command} is refused`, ({ shell }) => {
      expect(shell.run(command)).toMatchObject({
        status: 2,
        stdout: "",
        stderr: expect.stringContaining(complaint),
      });
    });
  }

  test("text shows the line, without colour off a terminal", ({ shell }) => {
    const { stdout } = shell.run("check old retyped");
    expect(stdout).toContain("✕ Does not restore");
    expect(stdout).toContain(
      "retyped/Order.java:3:17: fails: Type changed [pojo/field-retyped:items]",
    );
    expect(stdout).toContain("3 │     public long items;\n    │                 ^^^^^");
    expect(stdout).not.toContain("\u001b");
  });

  test("a syntax error is placed, and exits with 2", ({ shell }) => {
    expect(shell.run("check old broken")).toMatchObject({
      status: 2,
      stdout: expect.stringContaining("broken/Order.java:3:"),
    });
  });

  test("json is the report, with exact longs, fixes and the link", ({ shell }) => {
    shell.write({ "records.jsonl": '{"id": 9007199254740993, "items": 1, "note": "x"}\n' });
    const { stdout } = shell.run(
      "check old removed --format json --records records.jsonl --base https://example.com/p/",
    );
    expect(stdout).toContain('"after":{"id":9007199254740993,"items":1}');
    expect(JSON.parse(stdout)).toMatchObject({
      verdict: "migrated",
      link: expect.stringMatching(/^https:\/\/example.com\/p\/#v1\//),
      findings: [{ rule: "pojo/field-removed", fixes: [{ risk: "none" }] }],
    });
  });

  test("github annotates the line, and junit fails a test", ({ shell }) => {
    expect(shell.run("check old retyped --format github").stdout).toContain(
      "::error file=retyped/Order.java,line=3,col=17,endColumn=22,title=Type changed [pojo/field-retyped]::`items` changed",
    );
    const { stdout } = shell.run("check old retyped --format junit");
    expect(stdout).toContain('<testsuite name="Order" tests="1" failures="1" errors="0">');
    expect(stdout).toContain('name="pojo/field-retyped:items"><failure type="fails"');
  });

  test("users' text stays text in every format", ({ shell }) => {
    const text = String.raw`"\u001b[2J<b>*x*\n::error::x"`;
    shell.write({
      "odd/Order.java": order(
        "int items",
        "String note",
        `String odd = ${text} /* \u001b[2J */ + now()`,
      ),
    });
    for (const format of ["text", "markdown", "github", "junit"]) {
      const { stdout } = shell.run(`check old odd --format ${format}`);
      expect(stdout).toContain("*x*");
      expect(stdout).not.toContain("\u001b");
      expect(stdout).not.toMatch(/^::error/m);
    }
    expect(shell.run("check old odd --format junit").stdout).not.toContain("<b>");
  });

  test("UTF-16 with a byte order mark gives the same answer", ({ shell }) => {
    shell.write({
      "wide/Order.java": Buffer.from(
        `\ufeff${FILES["retyped/Order.java"].replaceAll("\n", "\r\n")}`,
        "utf16le",
      ),
    });
    expect(shell.run("check old wide").stdout).toBe(
      shell.run("check old retyped").stdout.replace("retyped/Order", "wide/Order"),
    );
  });

  test("a history of versions is checked at a level", ({ shell }) => {
    const note = { name: "note", type: "string" };
    shell.write({
      "v1.avsc": schema(),
      "v2.avsc": schema({ ...note, default: "" }),
      "v3.avsc": schema(note),
    });
    expect(shell.run("check --level BACKWARD v1.avsc v2.avsc v3.avsc").status).toBe(0);
    const transitive = shell.run("check --level BACKWARD_TRANSITIVE v1.avsc v2.avsc v3.avsc");
    expect(transitive).toMatchObject({ status: 1, stdout: expect.stringContaining("v3.avsc:1:") });
  });
});

test.describe("check --against", () => {
  test("checks every type of a folder, and not only the first", ({ shell }) => {
    shell.commit({
      "state/Order.java": order(),
      "state/Visit.java": javaClass("Visit", "int hits"),
    });
    expect(shell.run("check --against HEAD state").status).toBe(0);

    shell.write({ "state/Visit.java": javaClass("Visit", "long hits") });
    const { status, stdout } = shell.run("check --against HEAD state --format json");
    const answers = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(answers.map(({ old, verdict }) => `${old.type} ${verdict}`)).toEqual([
      "Order as-is",
      "Visit incompatible",
    ]);
    expect(status).toBe(1);
  });

  test("takes a transitive level through the file's commits", ({ shell }) => {
    const note = { name: "note", type: "string" };
    shell.commit({ "order.avsc": schema() });
    shell.commit({ "order.avsc": schema({ ...note, default: "" }) });
    shell.write({ "order.avsc": schema(note) });
    expect(shell.run("check --against HEAD order.avsc --level BACKWARD").status).toBe(0);
    expect(shell.run("check --against HEAD order.avsc --level BACKWARD_TRANSITIVE").status).toBe(1);
  });

  test("follows a schema to its new file, and names one that is gone", ({ shell }) => {
    const other = '{"type": "enum", "name": "Phase", "symbols": ["OPEN"]}';
    shell.commit({ "avro/order.avsc": schema(), "avro/phase.avsc": other });
    shell.git("rm", "--quiet", "avro/order.avsc", "avro/phase.avsc");
    shell.write({ "avro/orders.avsc": schema({ name: "note", type: "string" }) });
    expect(shell.run("check --against HEAD avro --level BACKWARD")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("orders.avsc:1:"),
      stderr: expect.stringContaining("phase.avsc is gone"),
    });
  });

  test("passes a new file, and refuses an unknown commit or path", ({ shell }) => {
    shell.commit({ "README.md": "" });
    shell.write({ "Order.java": order() });
    expect(shell.run("check --against HEAD Order.java")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("nothing to compare"),
    });
    expect(shell.run("check --against no-such-branch Order.java").status).toBe(2);
    expect(shell.run("check --against HEAD Typo.java").status).toBe(2);
  });
});

test("eval reports on each line, and goes on past a bad one", ({ shell }) => {
  const good = JSON.stringify(SCENARIO);
  const { stdout, status } = shell.run(
    "eval -",
    [good, "{oops", "", '{"version": 2}', good].join("\n"),
  );
  const reports = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(reports.map(({ verdict }) => verdict)).toEqual([
    "migrated",
    "invalid",
    "invalid",
    "migrated",
  ]);
  expect(status).toBe(0);
});

test("the link of a saved scenario opens on the served page", async ({ shell, page }) => {
  const server = spawn(process.execPath, [CLI, "serve", "--port", "0"]);
  try {
    const [greeting] = await once(server.stdout, "data");
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(greeting);
    shell.write({ "scenario.json": JSON.stringify(SCENARIO, null, 2) });
    await page.goto(shell.run(`link scenario.json --base ${address}`).stdout.trim());
    await expect(page.getByTestId("headline")).toHaveAttribute("data-risk", "changes-data");
    expect((await page.request.get(`${address}..%2fcli/main.js`)).status()).toBe(404);
  } finally {
    server.kill();
  }
});

test("the help has examples, and the version is the package's", ({ shell }) => {
  expect(shell.run("check --help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Examples:"),
  });
  expect(shell.run("--version").stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test("check holds the results of many Java records, and not their objects", ({ shell }) => {
  const record = `{"id":1,"note":"${"x".repeat(80)}"}\n`;
  shell.write({
    "old/Order.java": javaClass("Order", "long id", "String note"),
    "Order.java": javaClass("Order", "long id"),
    "in.jsonl": record.repeat(50_000),
  });
  // These are a tenth of the limit on records.
  const heap = "NODE_OPTIONS=--max-old-space-size=100";
  expect(shell.bash(`${heap} se check old Order.java --records in.jsonl`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("and 49,997 more records"),
  });
});
