import { expect } from "@playwright/test";
import { test } from "../support/cli";

test("explain prints a rule's reason, source and example", ({ shell }) => {
  const { status, stdout } = shell.run("explain pojo/field-renamed --lang en");
  expect(status).toBe(0);
  expect(stdout).toContain("Flink matches fields by name");
  expect(stdout).toContain("https://");
  expect(stdout).toMatch(/Old Order\.java\n {2}\S[^]*New Order\.java/);
});

test("explain lists the rules", ({ shell }) => {
  expect(shell.run("explain").stdout).toMatch(/^ {2}key\/changed +A key cannot be migrated$/m);
});

test("explain refuses an unknown rule or language, and suggests what it can", ({ shell }) => {
  const { status, stderr } = shell.run("explain field-renamed");
  expect(status).toBe(2);
  expect(stderr).toContain("pojo/field-renamed");
  expect(shell.run("explain key/changed --lang xx").status).toBe(2);
});

test("explain answers an exception with its rules, or says that none matches", ({ shell }) => {
  const match = shell.run("explain READER_FIELD_MISSING_DEFAULT_VALUE");
  expect(match).toMatchObject({ status: 0, stderr: "" });
  expect(match.stdout).toMatch(/likeliest first.*\n\n {2}avro\/missing-default /);
  const { status, stderr } = shell.run("explain java.lang.OutOfMemoryError");
  expect(status).toBe(2);
  expect(stderr).toContain("No rule matches this exception.");
});
