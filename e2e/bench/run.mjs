#!/usr/bin/env node
// Measures the built product beside its baselines. See docs/performance.md.
import { cpus, loadavg } from "node:os";

const ROWS = {
  typing: async () => (await import("./rows/typing.mjs")).typing(),
  "typing-job": async () => (await import("./rows/typing.mjs")).typingInJob(),
  "typing-large": async () => (await import("./rows/typing.mjs")).typingLarge(),
  pojo: async () => (await import("./rows/verdicts.mjs")).pojoVerdict(),
  avro: async () => (await import("./rows/verdicts.mjs")).avroVerdict(),
  rewrite: async () => (await import("./rows/rewrite.mjs")).rewrite(),
  savepoint: async () => (await import("./rows/savepoint.mjs")).savepoint(),
  "savepoint-page": async () => (await import("./rows/savepoint-page.mjs")).savepointInPage(),
  scaling: async () => (await import("./rows/scaling.mjs")).scaling(),
  repository: async () => (await import("./rows/repository.mjs")).repository(),
  cold: async () => (await import("./rows/cold.mjs")).cold(),
  "first-visit": async () => (await import("./rows/first-visit.mjs")).firstVisit(),
  limits: async () => (await import("./rows/limits.mjs")).limits(),
};

function print({ what, result, target, holds }) {
  const mark = { true: "holds ", false: "MISSED", undefined: "      " }[holds];
  console.log(`  ${mark}  ${what}: ${result}${target ? `  [target: ${target}]` : ""}`);
}

const asked = process.argv.slice(2);
if (asked.some((name) => !Object.hasOwn(ROWS, name))) {
  console.error(`Usage: npm run bench -- [ROW...]\nRows: ${Object.keys(ROWS).join(", ")}`);
  process.exit(2);
}

const machine = `${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`;
console.log(`Node ${process.version}, ${process.platform}, ${machine}`);
for (const name of asked.length > 0 ? asked : Object.keys(ROWS)) {
  console.log(`\n${name}`);
  for await (const figure of await ROWS[name]()) print(figure);
}
