import { expect } from "@playwright/test";
import { flink, job, pojo, pom } from "../../src/engine/repository/testing/sources";
import { test } from "../support/cli";

const FILES = {
  "pom.xml": pom("all", flink("1.20.1")),
  "job/src/main/java/Job.java": job("Job", "Load"),
  "job/src/test/java/Probe.java": job("Probe", "Long"),
  "model/src/main/java/Load.java": pojo("Load", "int grams", "java.util.List<String> tags"),
};
const LOAD = "model/src/main/java/Load.java";
const RETYPED = { [LOAD]: FILES[LOAD].replace("int", "long") };

test.beforeEach(({ shell }) => shell.commit(FILES));

test("at the root with no flags, tests are skipped and untouched warnings are counted", ({
  shell,
}) => {
  shell.write({ "job/src/test/java/Probe.java": job("Probe", "Integer") });
  const { status, stdout } = shell.run("check --against HEAD");
  expect(status).toBe(0);
  expect(stdout).toContain("1 warning about untouched state");
  expect(stdout).toContain("From the build: Flink `1.20.1` (`pom.xml:2`).");
  expect(stdout).not.toContain("Load.java");
  expect(shell.run("check --against HEAD --warnings").stdout).toContain(`${LOAD}:4:`);
  expect(shell.run("check --against HEAD job/src/test").status).toBe(1);
});

test("a class outside the paths counts, and the verdict comes first in every format", ({
  shell,
}) => {
  shell.write(RETYPED);
  for (const [format, start] of [
    ["text", /^✕ Does not restore {2}\(1 job, 1 state,/],
    ["markdown", /^### Does not restore/],
    ["github", /^::notice title=1 job%2C 1 state::Does not restore/],
    ["json", /^\{"kind":"state","verdict":"incompatible","risk":"fails"/],
    ["junit", /^(.*\n){3}.*name="verdict" value="Does not restore"/],
  ]) {
    const result = shell.run(`check --against HEAD job --format ${format}`);
    expect(result, format).toMatchObject({ status: 1, stdout: expect.stringMatching(start) });
  }
});

test("a new version in the build is a change, and gets a plan", ({ shell }) => {
  shell.write({ "pom.xml": pom("all", flink("2.2.0")) });
  for (const format of ["text", "markdown"]) {
    const { status, stdout } = shell.run(`check --against HEAD --format ${format}`);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /Upgrade plan, Flink 1.20 to 2.2[^]*tally.*Must be rewritten\. .*`tags`/,
    );
  }
  expect(shell.run("check --against HEAD --flink 1.20").status).toBe(0);
});

test("the settings file is found from below, and its mistakes are placed", ({ shell }) => {
  const settings = (value) =>
    shell.write({ "schema-evolution.json": JSON.stringify(value, null, 2) });
  shell.write(RETYPED);
  settings({ paths: ["job"], allow: [{ rule: "pojo/field-retyped", reason: "Starts afresh" }] });
  expect(shell.bash("cd model; se check --against HEAD")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Allowed because: Starts afresh"),
  });
  settings({ exclude: ["model/"] });
  expect(shell.run("check --against HEAD").status).toBe(0);
  settings({ backend: "disk" });
  expect(shell.run("check --against HEAD")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("schema-evolution.json:2:14: `backend` is"),
  });
  settings({});
  expect(shell.run("check --against HEAD --exclude Load.java").status).toBe(0);
});

test("the references may be the schema's own folder", ({ shell }) => {
  const schema = (...symbols) =>
    JSON.stringify({
      type: "record",
      name: "Cargo",
      fields: [
        { name: "seal", type: "Seal" },
        { name: "kind", type: { type: "enum", name: "Kind", symbols } },
      ],
    });
  shell.commit({
    "avro/Cargo.avsc": schema("DRY"),
    "avro/Seal.avsc": '{"type": "fixed", "name": "Seal", "size": 4}',
  });
  shell.write({ "avro/Cargo.avsc": schema("DRY", "WET"), "avro/Draft.avsc": "{" });
  const check = "check --against HEAD avro/Cargo.avsc --reference avro --level";
  expect(shell.run(`${check} BACKWARD`).status).toBe(0);
  expect(shell.run(`${check} FORWARD`).status).toBe(1);
});
