import { expect } from "@playwright/test";
import { test } from "../support/cli";

const FILES = {
  "old/Order.java": "public class Order { public int amount; }",
  "Order.java": "public class Order { public int total; }",
  "orders.jsonl": '{"amount": 1}\n',
};

test("explain speaks Chinese", ({ shell }) => {
  const { stdout } = shell.run("explain pojo/field-renamed --lang zh-CN");
  expect(stdout).toContain("Flink 按名称匹配字段");
  expect(stdout).toContain("旧版 Order.java");
});

test("check speaks Chinese, and its JSON is the same in any language", ({ shell }) => {
  shell.write(FILES);
  const check = "check old/Order.java Order.java --fail-on changes-data";
  const { status, stdout } = shell.run(`${check} --lang zh-CN`);
  expect(status).toBe(1);
  expect(stdout).toContain("1 个字段的数据会丢失或改变");
  expect(shell.run(`${check} --format json --lang zh-CN`).stdout).toBe(
    shell.run(`${check} --format json`).stdout,
  );
});

test("rewrite speaks Chinese", ({ shell }) => {
  shell.write(FILES);
  const { status, stderr } = shell.run(
    "rewrite old/Order.java Order.java --records orders.jsonl --out new.jsonl --lang zh-CN",
  );
  expect(status).toBe(0);
  expect(stderr).toContain("已将 1 条记录写入 new.jsonl。");
});
