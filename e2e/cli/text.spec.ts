import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "../support/cli";
import { pojo } from "../support/sources";

/** Each character is one byte of the file. */
const bytes = (text) => Buffer.from(text, "latin1");
const withDefault = (literal) => pojo("Order", "long id", `String s = "${literal}"`);
const PENDING_IN_GBK = "\xb4\xfd\xd6\xa7\xb8\xb6";

test.beforeEach(({ shell }) =>
  shell.write({ "long/Order.java": pojo("Order", "long id"), "one.jsonl": '{"id":1}\n' }),
);

test("a source that is not UTF-8 has its encoding named, and can be given another", ({ shell }) => {
  shell.write({
    "gbk/Order.java": bytes(withDefault(PENDING_IN_GBK)),
    "cp1252/Order.java": bytes(withDefault("\x80")),
    "stray/Order.java": bytes(`// caf\xe9\n${withDefault("Z\xc3\xbcrich")}`),
  });
  const rewrite = (rest) => shell.run(`rewrite long ${rest} --records one.jsonl`);
  expect(rewrite("gbk").stderr).toMatch(/^gbk.Order.java: warning: .*`windows-1252`.*--encoding/);
  expect(rewrite("gbk --encoding GBK")).toMatchObject({
    stdout: '{"id":1,"s":"待支付"}\n',
    stderr: expect.stringContaining("read as `gbk`"),
  });
  expect(rewrite("cp1252").stdout).toBe('{"id":1,"s":"€"}\n');
  expect(rewrite("stray").stderr).toContain("`windows-1252`");
  expect(rewrite("stray --encoding utf-8")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Order.java: Line 1 has bytes that are not valid in `utf-8`"),
  });
  expect(rewrite("gbk --encoding klingon").stderr).toContain("no encoding `klingon`");
});

test("so have a statement, a class with a Chinese name in it, and records", ({ shell }) => {
  shell.write({
    "t.sql": "CREATE TABLE t (s STRING);",
    "utf8.sql": "SELECT s FROM t WHERE s = '待支付';",
    "gbk.sql": bytes(`SELECT s FROM t WHERE s = '${PENDING_IN_GBK}';`),
    "name/Order.java": bytes(pojo("Order", "long \xbd\xf0\xb6\xee")),
    "text/Order.java": withDefault(""),
    "gbk.jsonl": bytes(`{"id":1,"s":"${PENDING_IN_GBK}"}`),
  });
  const statement = "check utf8.sql gbk.sql --tables t.sql";
  expect(shell.run(statement).stderr).toContain("gbk.sql: warning: It is not UTF-8");
  expect(shell.run(`${statement} --encoding gbk`).stdout).toContain("verdict: unchanged");
  expect(shell.run("check long name").stderr).toContain("It is not UTF-8");
  expect(shell.run("check long name --encoding gbk").stdout).toContain("`金额`");
  expect(shell.run("rewrite text text --records gbk.jsonl --encoding gbk")).toMatchObject({
    stdout: '{"id":1,"s":"待支付"}\n',
    stderr: expect.stringContaining("gbk.jsonl:1: warning: It is not UTF-8"),
  });
});

test("prose around a fence is skipped with a note, and records beside it are read", ({ shell }) => {
  const fenced = `Here is the class; it has one field:\n\`\`\`java\n${pojo("Order", "long id")}\n\`\`\``;
  shell.write({ "Prose.java": fenced });
  expect(shell.run("check long Prose.java")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Prose.java:1:1: warning: This text is outside"),
  });
  const records = 'Here they are:\n```json\n{"id":\n 1}\n```\n{"id":2}\n';
  expect(shell.run("rewrite long Prose.java --records -", records)).toMatchObject({
    status: 0,
    stdout: '{"id":1}\n{"id":2}\n',
    stderr: expect.stringMatching(/^Prose.java:1:1: warning: .*\nstdin:1: warning: .*outside/),
  });
});

test("rewrite names the file and line of a fault in the sources", ({ shell }) => {
  shell.write({ "Bad.java": "class Order {\n  String s = “x”;\n}" });
  expect(shell.run("rewrite long Bad.java --records one.jsonl")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^Bad.java:2:\d+: error: .*curly quote/),
  });
});

test("a line break in a user's name starts no line of the output", ({ shell }) => {
  const job = String.raw`class F { void open() { new ValueStateDescriptor<>("s\n::error::HI", Order.class); } }`;
  shell.write({ "long/F.java": job, "int/F.java": job, "int/Order.java": pojo("Order", "int id") });
  for (const command of [
    ...["text", "markdown", "github", "junit"].map((format) => `check long int --format ${format}`),
    "rewrite long int --records one.jsonl --state other",
  ]) {
    const { stdout, stderr } = shell.run(command);
    expect(stdout + stderr, command).toContain("HI");
    expect(stdout + stderr, command).not.toMatch(/^\s*::error::HI/m);
  }
});

test("check warns of a container that is cut off", ({ shell }) => {
  const whole = readFileSync("e2e/fixtures/containers/payments-null.avro");
  shell.write({ "whole.avro": whole, "cut.avro": whole.subarray(0, -3) });
  expect(shell.run("check cut.avro whole.avro").stderr).toMatch(/^cut.avro: warning: .*cut off/);
});
