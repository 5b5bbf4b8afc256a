import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { test as base } from "@playwright/test";

export const CLI = resolve("dist/cli/main.js");

/** An empty folder of the test's own, and the built command line run inside it. */
class Shell {
  constructor(readonly folder: string) {
    mkdirSync(folder, { recursive: true });
  }

  write(files: Record<string, string | Uint8Array>) {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.folder, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
  }

  /** `command` is split at its spaces. */
  run(command: string, input?: string) {
    return spawnSync(process.execPath, [CLI, ...command.split(" ")], {
      cwd: this.folder,
      encoding: "utf8",
      env: this.env,
      input,
    });
  }

  /** Runs a line of bash, in which `se` is the command line. */
  bash(line: string) {
    const script = `se() { "${process.execPath}" "${CLI}" "$@"; }; ${line}`;
    return spawnSync("bash", ["-c", script], { cwd: this.folder, encoding: "utf8", env: this.env });
  }

  /** The folder lies in this project's repository, which git must not find from there. */
  private get env() {
    return { ...process.env, GIT_CEILING_DIRECTORIES: dirname(this.folder) };
  }

  git(...args: string[]) {
    const identity = [
      "-c",
      "user.name=Test",
      "-c",
      "user.email=test@example.com",
      "-c",
      "commit.gpgsign=false",
    ];
    const { status, stderr } = spawnSync("git", [...identity, ...args], {
      cwd: this.folder,
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(stderr);
  }

  commit(files: Record<string, string>) {
    this.write(files);
    this.git("init", "--quiet");
    this.git("add", ".");
    this.git("commit", "--quiet", "--message", "Change the schema");
  }
}

export const test = base.extend<{ shell: Shell }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  shell: async ({}, provide, info) => provide(new Shell(info.outputPath("work"))),
});
