// Runs the built command line on the manual's examples, and keeps the bytecode of all that ran.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import v8 from "node:v8";

const COMMANDS = [
  "inspect savepoint-3f2a1c-0b5e7d9a4c21",
  "inspect savepoint-3f2a1c-0b5e7d9a4c21 --format json",
  "check old/Order.java Order.java",
  "check old/src src",
  "check savepoint-3f2a1c-0b5e7d9a4c21 src",
  "check v1.avsc v2.avsc",
  "check v1.avsc v2.avsc --level BACKWARD",
];

// Bytecode also fits only the flags that it was made under, and a command starts with none set.
v8.setFlagsFromString = () => {};

const built = resolve(process.argv[2], "bytecode.js");
const { loadChunk, saveBytecode } = createRequire(import.meta.url)(built);
const { createProgram } = loadChunk("commands.js");

process.chdir("docs/examples");
for (const command of COMMANDS)
  await createProgram().parseAsync(command.split(" "), { from: "user" });
saveBytecode();
// The examples are meant to fail their checks.
process.exitCode = 0;
