#!/usr/bin/env node
// Records cases from real Flink and real Avro. See docs/recording.md.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { difference, parse, stringify } from "./lib/json.mjs";
import { migrationsMatching, proveMigrations } from "./lib/migrations.mjs";
import { record } from "./lib/record.mjs";
import { flinkWith } from "./lib/releases.mjs";
import { recordSavepoints } from "./lib/savepoints.mjs";

const CASES = fileURLToPath(new URL("../cases", import.meta.url));

const USAGE = `Usage: npm run reference -- [options] [CASES.jsonl...]

Records cases again (by default all of e2e/cases) and reports those whose \`expect\` differs.
It compares the snapshots in their savepoints with those that are predicted from the source.
Unless files are named, it then runs the generated migration jobs, whose ids start with migration/.

  --only PREFIX     only the cases whose id starts with PREFIX; may be repeated
  --new             only the cases that have no \`expect\` yet
  --write           put what was recorded into the files
  --scenario FILE   record the one scenario or case in a JSON file, and print what happened
  --savepoints      make the savepoints in e2e/fixtures/savepoints again; --only takes their names
  --flink VERSION   run this patch version (such as 1.20.3) for its release; may be repeated
  --keep            keep the migration jobs' projects and savepoints, and print where they are

Exit status: 0 if all is as stored (or was written), 1 on drift or a case that cannot be
recorded, 2 if the run itself failed. Needs JDK 17 and Maven.`;

const OPTIONS = {
  only: { type: "string", multiple: true, default: [""] },
  new: { type: "boolean" },
  write: { type: "boolean" },
  scenario: { type: "string" },
  savepoints: { type: "boolean" },
  flink: { type: "string", multiple: true, default: [] },
  keep: { type: "boolean" },
  help: { type: "boolean", short: "h" },
};

async function main() {
  const { values: options, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (options.help) {
    console.log(USAGE);
    return true;
  }
  const flink = flinkWith(options.flink);
  if (options.scenario) return recordScenario(options.scenario, flink);
  if (options.savepoints) return recordSavepoints(options.only, flink);

  const files = (positionals.length > 0 ? positionals : storedFiles())
    .map((path) => readCases(path, options))
    .filter((file) => file.chosen.length > 0);
  const migrations = positionals.length > 0 || options.new ? [] : migrationsMatching(options.only);
  if (files.length + migrations.length === 0) throw new Error("no case matches");
  const { checkSnapshots, savepointIn } = await import("./lib/snapshots.mjs");
  const written = [];
  const keep = ({ id, scenario }, folder) =>
    written.push({ id, scenario: JSON.parse(stringify(scenario)), files: savepointIn(folder) });
  const passed = files.map((file) => recordFile(file, flink, options.write, keep));
  passed.push(await checkSnapshots(written));
  if (migrations.length > 0) passed.push(await proveMigrations(migrations, flink, options.keep));
  return passed.every(Boolean);
}

function storedFiles() {
  return readdirSync(CASES)
    .filter((name) => name.endsWith(".jsonl"))
    .map((name) => join(CASES, name));
}

function readCases(path, options) {
  const lines = readFileSync(path, "utf8").trimEnd().split("\n");
  const chosen = lines
    .map((line, index) => ({ index, stored: line.trim() && parseAt(`${path}:${index + 1}`, line) }))
    .filter(({ stored }) => stored && !stored.notRun)
    .filter(({ stored }) => options.only.some((prefix) => String(stored.id).startsWith(prefix)))
    .filter(({ stored }) => !options.new || !stored.expect);
  return { path, lines, chosen };
}

function parseAt(place, text) {
  try {
    return parse(text);
  } catch (error) {
    throw new Error(`${place} is not JSON`, { cause: error });
  }
}

function recordScenario(path, flink) {
  const input = parseAt(path, readFileSync(path, "utf8"));
  const [result] = record([input.scenario ? input : { scenario: input }], flink);
  if (result.failure) console.error(`cannot be recorded: ${result.failure}`);
  else console.log(stringify(result, 2));
  return !result.failure;
}

function recordFile({ path, lines, chosen }, flink, write, onWritten) {
  const results = record(
    chosen.map(({ stored }) => stored),
    flink,
    onWritten,
  );
  const counts = { same: 0, drifted: 0, new: 0, failed: 0 };
  chosen.forEach(({ index, stored }, i) => {
    const { outcome, detail } = judge(stored, results[i]);
    counts[outcome]++;
    if (detail) console.log(`${outcome} ${stored.id}: ${detail}`);
    if (outcome !== "failed") lines[index] = updatedLine(lines[index], stored, results[i]);
  });
  if (write) writeFileSync(path, lines.map((line) => `${line}\n`).join(""));

  const summary = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
  console.log(`${basename(path)}: ${summary.join(", ")}${write ? "; written" : ""}`);
  return counts.failed === 0 && (write || counts.same === chosen.length);
}

function judge(stored, result) {
  if (result.failure) return { outcome: "failed", detail: result.failure };
  if (!stored.expect) return { outcome: "new", detail: result.expect.verdict ?? "recorded" };
  const detail = difference(stored.expect, result.expect, "expect");
  return { outcome: detail ? "drifted" : "same", detail };
}

/** A line keeps its spelling unless the case changed, so that a diff shows only news. */
function updatedLine(line, stored, { expect, observed }) {
  const updated = { ...stored, expect, observed };
  if (Object.keys(observed).length === 0) delete updated.observed;
  return difference(stored, updated, "") ? stringify(updated) : line;
}

try {
  process.exitCode = (await main()) ? 0 : 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
