// Runs the built command line on the manual's examples, and keeps the bytecode of all that ran.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import v8 from "node:v8";

const SAVEPOINT = "savepoint-3f2a1c-0b5e7d9a4c21";

/** The shorter command comes first, so that it never unpacks the longer one's share of a chunk. */
const ROUNDS = [
  [`inspect ${SAVEPOINT}`, `inspect ${SAVEPOINT} --format json`],
  [
    "check old/Order.java Order.java",
    "check old/src src",
    `check ${SAVEPOINT} src`,
    "check v1.avsc v2.avsc",
    "check v1.avsc v2.avsc --level BACKWARD",
  ],
];

// Bytecode also fits only the flags that it was made under, and a command starts with none set.
v8.setFlagsFromString = () => {};

const built = resolve(process.argv[2], "bytecode.js");
const { loadChunk, saveBytecodeOfNewChunks } = createRequire(import.meta.url)(built);
const { run } = loadChunk("run.js");

process.chdir("docs/examples");
for (const commands of ROUNDS) {
  for (const command of commands) {
    await run(command.split(" "));
    // The examples are meant to fail their checks, but not to be refused.
    if (process.exitCode === 2) throw new Error(`This no longer runs: ${command}`);
    process.exitCode = 0;
  }
  saveBytecodeOfNewChunks();
}
