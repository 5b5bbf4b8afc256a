import { fileURLToPath } from "node:url";
import { beside, ms, race, run, runCli, scratchFolder, times, writeFiles } from "../measure.mjs";
import { jobModules, rootTypes } from "../repositories.mjs";

const PARSE_TREES = fileURLToPath(new URL("../parse-trees.mjs", import.meta.url));
const ROUNDS = { rounds: 5, warmUp: 1 };
const AUTHOR = ["-c", "user.name=Bench", "-c", "user.email=bench@example.com"];

/** The whole command, on a repository whose commit is the old side and whose files are the new. */
function checkOf(make, count, expected) {
  const folder = scratchFolder(make(count, "old"));
  for (const args of [
    ["init"],
    ["add", "."],
    [...AUTHOR, "commit", "--no-gpg-sign", "-m", "Old"],
  ]) {
    run("git", args, folder);
  }
  writeFiles(folder, make(count, "new"));
  return () => {
    const [headline] = runCli(["check", "--against", "HEAD"], folder).stdout.split("\n");
    if (!headline.includes(expected)) throw new Error(`Not all was checked: ${headline}`);
  };
}

export async function* repository() {
  for (const { what, make, sizes, expected } of [
    {
      what: "root types",
      make: rootTypes,
      sizes: [50, 500],
      expected: (count) => `${count} root types`,
    },
    {
      what: "Java files in jobs",
      make: jobModules,
      sizes: [100, 1000],
      expected: (count) => `${count / 10} states`,
    },
  ]) {
    const checks = sizes.map((count) => checkOf(make, count, expected(count)));
    const [short, long] = await race(checks, ROUNDS);
    yield {
      what: `--against on ${sizes.join(" to ")} ${what}`,
      result: `${ms(short)} to ${ms(long)}, ${times(long / short)}`,
      target: "12×",
      holds: long <= 12 * short,
    };
  }

  const trees = ["old", "new"].map((side) => scratchFolder(jobModules(1000, side)));
  const parse = () => run(process.execPath, [PARSE_TREES, ...trees]);
  const measured = await race([checkOf(jobModules, 1000, "100 states"), parse], ROUNDS);
  yield beside("--against on 1,000 Java files", measured, "parsing both trees", 3);
}
