import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "@playwright/test";
import { test } from "../support/cli";

test.skip(process.platform === "win32", "The manual's commands are for a POSIX shell");

const EXAMPLES = "docs/examples";
const PAGES = [
  "README.md",
  ...readdirSync("docs", { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".md"))
    .map((path) => `docs/${path}`),
];

/** Commands after `$ `, each followed by its output. */
const SESSION = /(?<=^```console\n)[^]*?(?=^```)/gm;
/** A command that stands without its output. It may go on after a backslash. */
const COMMAND = /^schema-evolution (?:.*\\\n)*.*/gm;
const DEFINE_COMMAND = 'schema-evolution() { se "$@"; }';

const read = (page: string) => readFileSync(page, "utf8");
const quoted = (text: string) => `'${text.replaceAll("'", String.raw`'\''`)}'`;

/** The examples as a repository, in which `main` has the old job and the working tree the new one. */
function checkOutExamples(shell) {
  cpSync(EXAMPLES, shell.folder, { recursive: true });
  cpSync(`${EXAMPLES}/old/src`, join(shell.folder, "src"), { recursive: true });
  shell.commit({});
  shell.git("branch", "--move", "main");
  shell.git("update-ref", "refs/remotes/origin/main", "main");
  cpSync(`${EXAMPLES}/src`, join(shell.folder, "src"), { recursive: true });
}

/** What a terminal shows when the session's commands are typed. */
function replay(shell, session: string): string {
  const steps = session
    .split("\n")
    .filter((line) => line.startsWith("$ "))
    // Echoing a command must not hide the exit code of the one before it.
    .map((line) => `code=$?; echo ${quoted(line)}; (exit $code); ${line.slice(2)}`);
  return shell.bash([DEFINE_COMMAND, "exec 2>&1", ...steps].join("\n")).stdout;
}

for (const page of PAGES.filter((each) => read(each).match(SESSION))) {
  test(`${page} shows the real output of its commands`, ({ shell }, { config }) => {
    checkOutExamples(shell);
    const replayed = read(page).replace(SESSION, (session) => replay(shell, session));
    if (["all", "changed"].includes(config.updateSnapshots)) writeFileSync(page, replayed);
    expect(read(page)).toBe(replayed);
  });
}

for (const page of PAGES.filter((each) => read(each).match(COMMAND))) {
  test(`every command in ${page} gets an answer`, ({ shell }) => {
    checkOutExamples(shell);
    for (const command of read(page).match(COMMAND)) {
      const { status, stderr } = shell.bash(`${DEFINE_COMMAND}\n${command}`);
      // 1 is an answer too: the change is not safe.
      expect.soft([0, 1], `${command}\n${stderr}`).toContain(status);
      shell.git("clean", "--force", "-d", "--quiet");
    }
  });
}

/** The addresses of a page's headings, as GitHub makes them. */
function anchorsOf(page: string): string[] {
  const headings = read(page).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("every link within the manual leads to a file, and to a heading in it", () => {
  const broken = [];
  for (const page of PAGES) {
    for (const [link, path, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      const exists = existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
      if (!exists) broken.push(`${page} ${link}`);
    }
  }
  expect(broken).toEqual([]);
});
