import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { inflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { parse } from "yaml";
import { test } from "../support/cli";
import { pojo } from "../support/sources";

test.skip(process.platform === "win32", "The action's script needs bash");

const ACTION = resolve(".github/actions/check");
const FILE = "job state/Order.java";

/** Runs the action's last step as a runner would, in a checkout that has only the newest commit. */
function runAction(shell, inputs: Record<string, string>) {
  const action = parse(readFileSync(join(ACTION, "action.yml"), "utf8"));
  const step = action.runs.steps.at(-1);
  const variables = Object.entries<string>(step.env).map(([name, expression]) => {
    const [, input] = /inputs\.([\w-]+)/.exec(expression);
    return [name, inputs[input] ?? action.inputs[input].default];
  });
  const summary = join(shell.folder, "summary.md");
  shell.write({ "summary.md": "" });
  shell.bash("rm -rf checkout");
  shell.git("clone", "--quiet", "--depth=1", pathToFileURL(shell.folder).href, "checkout");
  const result = spawnSync("bash", ["-eo", "pipefail", "-c", step.run], {
    cwd: join(shell.folder, "checkout"),
    encoding: "utf8",
    env: {
      ...process.env,
      ...Object.fromEntries(variables),
      GITHUB_ACTION_PATH: ACTION,
      GITHUB_STEP_SUMMARY: summary,
    },
  });
  return { ...result, summary: readFileSync(summary, "utf8") };
}

/** Commits a change to a class, and gives the commit before it. */
function pullRequest(shell, ...newFields: string[]) {
  shell.commit({ [FILE]: pojo("Order", "int id", "String note") });
  const base = shell.bash("git rev-parse HEAD").stdout.trim();
  shell.commit({ [FILE]: pojo("Order", ...newFields) });
  return base;
}

test("the action fails a breaking change, with an annotation, a summary and a link", ({
  shell,
}) => {
  const against = pullRequest(shell, "long id", "String note");
  const page = "https://example.com/playground/";
  const { status, stdout, summary } = runAction(shell, { against, page });

  expect(status).toBe(1);
  expect(stdout).toMatch(/^::error file=job state\/Order\.java,line=\d+,.*pojo\/field-retyped/m);
  expect(summary).toContain("Does not restore");
  const [, payload] = /<https:\/\/example\.com\/playground\/#v1\/([\w-]+)>/.exec(summary);
  const scenario = JSON.parse(String(inflateSync(Buffer.from(payload, "base64url"))));
  expect(scenario.old.files[0].text).toContain("int id");
  expect(scenario.new.files[0].text).toContain("long id");
});

test("the action takes paths, a threshold and flags", ({ shell }) => {
  const inputs = { against: pullRequest(shell, "int id"), paths: "job state\n" };
  const strict = { ...inputs, "fail-on": "changes-data" };

  expect(runAction(shell, inputs).status).toBe(0);
  expect(runAction(shell, strict).status).toBe(1);
  const flags = "--flink 1.20\n--allow pojo/field-removed:note";
  expect(runAction(shell, { ...strict, flags }).status).toBe(0);
});

test("the action never passes without a commit to compare with", ({ shell }) => {
  pullRequest(shell, "int id");
  for (const against of ["", "no-such-branch"]) {
    const { status, stdout } = runAction(shell, { against });
    expect(status).toBe(2);
    expect(stdout).toMatch(/^::error::.*`against`/);
  }
});
