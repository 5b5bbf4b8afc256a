// Makes the savepoints that e2e/fixtures/savepoints/index.json lists. See docs/recording.md.
import { mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { zipSync } from "fflate";
import { jobInput } from "./jobs.mjs";
import { parse, stringify } from "./json.mjs";
import { prepare, runStatePhase } from "./record.mjs";

const FIXTURES = fileURLToPath(new URL("../../fixtures/savepoints", import.meta.url));

/** Writes NAME.zip and NAME.json for each fixture whose name has one of the prefixes. */
export function recordSavepoints(prefixes, flink) {
  const fixtures = JSON.parse(readFileSync(join(FIXTURES, "index.json"), "utf8")).filter(
    ({ name }) => prefixes.some((prefix) => name.startsWith(prefix)),
  );
  if (fixtures.length === 0) throw new Error("no savepoint matches");
  const work = mkdtempSync(join(tmpdir(), "reference-"));
  try {
    const folders = prepare(fixtures.map(inputOf), work, "job");
    runStatePhase("write", folders, work, flink, "job");
    return fixtures.map((fixture, i) => keep(fixture, folders[i], work)).every(Boolean);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

function inputOf({ sources, main, flink, backend, savepoint }) {
  const files = sources
    .flatMap((folder) => filesBelow(join(FIXTURES, "jobs", folder)))
    .map((path) => ({ name: path, text: readFileSync(path, "utf8") }));
  const scenario = { old: { files, flink }, backend };
  return jobInput({ scenario, main, savepoint: { ...savepoint, records: true } });
}

function keep({ name, savepoint: options }, folder, work) {
  if (folder.failure()) {
    console.log(`failed ${name}: ${folder.failure()}`);
    return false;
  }
  const { savepoint, operators } = parse(readFileSync(join(folder.path, "written.json"), "utf8"));
  // A checkpoint's folder, chk-N, has the files that it shares with other checkpoints beside it.
  const root = options?.checkpoint ? dirname(fileURLToPath(savepoint)) : fileURLToPath(savepoint);
  const entries = filesBelow(root).map((path) => [
    [name, ...relative(root, path).split(sep)].join("/"),
    withoutPath(readFileSync(path), work),
  ]);
  const zip = zipSync(Object.fromEntries(entries), { level: 9 });
  writeFileSync(join(FIXTURES, `${name}.zip`), zip);
  writeFileSync(join(FIXTURES, `${name}.json`), withoutPath(listing(operators), work));
  console.log(`${name}.zip: ${entries.length} files, ${zip.length} bytes`);
  return true;
}

/** Indented, but with each record on one line. */
function listing(operators) {
  const text = stringify({ operators }, 1);
  return Buffer.from(`${text.replace(/\n {7,}|\n {6}(?=\})/g, " ")}\n`);
}

/** Flink writes a path after its length, so the stand-in has to be exactly as long. */
function withoutPath(bytes, path) {
  const found = Buffer.from(path).toString("latin1");
  const standIn = "/flink/state".padEnd(found.length, "_").slice(0, found.length);
  return Buffer.from(bytes.toString("latin1").replaceAll(found, standIn), "latin1");
}

function filesBelow(folder) {
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile())
    .sort();
}
