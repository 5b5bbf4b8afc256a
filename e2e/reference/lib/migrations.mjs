// Holds generated migration jobs to the engine's preview: the old job takes a savepoint, the
// generated job rewrites it, and the new job must restore it as it is and read the previewed values.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { MIGRATIONS } from "../migrations/index.mjs";
import { difference, parse } from "./json.mjs";
import { MigrationJob } from "./migration-job.mjs";
import { withModules } from "./modules.mjs";
import { prepare, runStatePhase } from "./record.mjs";

const JOBS_AT_ONCE = 2;
const NOT_FOUND = "(not found)";

export function migrationsMatching(prefixes) {
  return MIGRATIONS.filter(({ id }) => prefixes.some((prefix) => id.startsWith(prefix)));
}

/** Prints a line for each case, and tells whether all passed. */
export async function proveMigrations(cases, flink, keep) {
  const migrations = await generate(cases);
  const work = mkdtempSync(join(tmpdir(), "migrations-"));
  try {
    const scenarios = cases.map(({ scenario, recorded }) => ({ ...scenario, ...recorded }));
    const folders = prepare(scenarios, work, "migration");
    runStatePhase("write", folders, work, flink);

    const waiting = cases.entries();
    const worker = async () => {
      for (const [i, each] of waiting) {
        if (folders[i].failure()) continue;
        console.error(`${each.id}: building and running the job`);
        await migrate(each, migrations[i], folders[i].path).catch((error) =>
          folders[i].fail(error.message),
        );
      }
    };
    await Promise.all(Array.from({ length: JOBS_AT_ONCE }, worker));
    runStatePhase("restore", folders, work, flink);

    const faults = cases.map((each, i) => faultOf(each, migrations[i], folders[i].result()));
    cases.forEach(({ id }, i) =>
      console.log(faults[i] ? `failed ${id}: ${faults[i]}` : `ok ${id}`),
    );
    const failed = faults.filter(Boolean).length;
    console.log(`migrations: ${cases.length - failed} as previewed, ${failed} failed`);
    return failed === 0;
  } finally {
    if (keep) console.log(`kept in ${work}`);
    else rmSync(work, { recursive: true, force: true });
  }
}

/** The engine runs from its sources, so that no build can be out of date. */
function generate(cases) {
  return withModules(["index.ts", "testing/engine.ts"], async ({ engine, stringifyJson }) => {
    const migrations = [];
    for (const { id, scenario } of cases) {
      const { files, records, diagnostics } = await engine.migration(scenario);
      if (diagnostics) throw new Error(`${id} has no job: ${JSON.stringify(diagnostics)}`);
      migrations.push({ files, previewed: parse(stringifyJson(records)) });
    }
    return migrations;
  });
}

/** Puts the migrated savepoint where the recorder's restore looks for the old one. */
async function migrate({ decisions, exportArguments = [] }, { files }, folder) {
  const writtenFile = join(folder, "written.json");
  const written = JSON.parse(readFileSync(writtenFile, "utf8"));
  const [exported, savepoint] = ["exported", "migrated"].map(
    (name) => pathToFileURL(join(folder, name)).href,
  );
  const job = new MigrationJob(folder, files);
  const importTo = (target) => job.flinkRun("import", ["--export", exported, "--target", target]);

  await job.build();
  await job.flinkRun("export", [
    "--savepoint",
    written.savepoint,
    "--export",
    exported,
    ...exportArguments,
  ]);
  if (decisions) {
    const failure = await importTo(join(folder, "undecided")).catch((error) => error);
    if (!failure?.output?.includes("Write Decisions.")) {
      throw failure ?? new Error("the import ran with its decisions unwritten");
    }
    if (existsSync(join(folder, "undecided", "_metadata"))) {
      throw new Error("the import that failed left a savepoint");
    }
    job.decide(decisions);
    await job.build();
  }
  await importTo(savepoint);
  // What Kryo wrote in the old savepoint says nothing about this one.
  const layout = { ...written.layout, kryo: {} };
  writeFileSync(writtenFile, JSON.stringify({ ...written, savepoint, layout, runtimeClasses: [] }));
}

function faultOf({ decided = [], mergedAway = [] }, { previewed }, { failure, expect, observed }) {
  if (failure) return failure;
  if (!["as-is", "reconfigured"].includes(expect.verdict)) {
    return `the new job's verdict is ${expect.verdict}: ${JSON.stringify(observed)}`;
  }
  if (previewed.length === 0 || previewed.some(({ after }) => after === undefined)) {
    return "a record has no preview";
  }
  const answers = parse(JSON.stringify(decided));
  const wanted = previewed.map(({ after }, i) =>
    mergedAway.includes(i) ? NOT_FOUND : withAnswers(after, answers),
  );
  if (answers.length > 0) return "the preview has fewer decisions than the case answers";
  const restored = expect.records.map(({ after = NOT_FOUND }) => after);
  return difference(wanted, restored, "records");
}

/** Where the preview shows a decision, the case says what its written method gives. */
function withAnswers(value, answers) {
  if (Array.isArray(value)) return value.map((item) => withAnswers(item, answers));
  if (typeof value !== "object" || value === null) return value;
  if ("@computed" in value && answers.length > 0) return answers.shift();
  const members = Object.entries(value).map(([key, member]) => [key, withAnswers(member, answers)]);
  return Object.fromEntries(members);
}
