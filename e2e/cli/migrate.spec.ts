import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { test } from "../support/cli";
import { pojo } from "../support/sources";

const FILES = {
  "old/Order.java": pojo("Order", "String buyer", "long quantity"),
  "new/Order.java": pojo("Order", "int quantity", "boolean paid", "String customer", "String note"),
};
const CONVERSION = "job/import/src/main/java/migration/Conversion.java";
const DECISIONS = "job/import/src/main/java/migration/Decisions.java";

test("migrate writes the project, and says what is left to do", ({ shell }) => {
  shell.write(FILES);
  const { status, stdout } = shell.run(
    "migrate old new --out job --uid orders --pair customer=buyer",
  );

  expect(status).toBe(0);
  expect(stdout).toContain("com.example.Order.customer ← buyer");
  expect(stdout).toContain("decideOrderQuantity");
  expect(stdout).toContain("--state-name state");
  expect(stdout).not.toContain("--uid");
  expect(readFileSync(join(shell.folder, CONVERSION), "utf8")).toContain('old.get("buyer")');
});

test("migrate replaces an edited file only when forced", ({ shell }) => {
  const decisions = () => readFileSync(join(shell.folder, DECISIONS), "utf8");
  shell.write(FILES);
  shell.run("migrate old new --out job");
  expect(shell.run("migrate old new --out job").status).toBe(0);
  shell.write({ [DECISIONS]: "my work" });
  rmSync(join(shell.folder, CONVERSION));

  const refused = shell.run("migrate old new --out job");
  expect(refused.status).toBe(2);
  expect(refused.stderr).toContain("Decisions.java");
  expect(decisions()).toBe("my work");
  expect(existsSync(join(shell.folder, CONVERSION))).toBe(false);

  expect(shell.run("migrate old new --out job --force").status).toBe(0);
  expect(decisions()).toContain("decideOrderQuantity");
});

for (const [flags, complaint] of [
  ["--pair customer", "NEW_FIELD=OLD_FIELD"],
  ["--pair client=buyer", 'no field "client"'],
  ["--pair customer=seller", "can come from buyer, quantity, @default, @code"],
  ["--role operator-list", "keyed state"],
  ["--old-flink 2.2 --new-flink 1.20", "cannot open a savepoint"],
] as const) {
  test(`migrate refuses ${flags}`, ({ shell }) => {
    shell.write(FILES);
    const { status, stderr } = shell.run(`migrate old new --out job ${flags}`);

    expect(status).toBe(2);
    expect(stderr).toContain(complaint);
    expect(existsSync(join(shell.folder, "job"))).toBe(false);
  });
}
