// Puts scenarios to the real systems. Each gets a folder, in which a recorder leaves its answer.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { agreement } from "./agreement.mjs";
import { runRecorder } from "./java.mjs";
import { isJob, jobExpectation, jobInput } from "./jobs.mjs";
import { parse, stringify } from "./json.mjs";
import { AVRO, PLANNER } from "./releases.mjs";

const BY_KIND = {
  state: recordState,
  job: recordJobs,
  registry: recordRegistry,
  statement: recordStatement,
};
const SIDE_OF_PHASE = { write: "old", restore: "new" };

/**
 * For each case, `{ expect, observed }`, or `{ failure }` if it cannot be recorded.
 * `flink` maps releases to patch versions. `onWritten` gets each case whose folder has a savepoint.
 */
export function record(cases, flink, onWritten = () => {}) {
  const runnable = cases.map((each) => ({ ...each, scenario: each.standIn ?? each.scenario }));
  return recordByKind(runnable, flink, onWritten).map((result, i) =>
    cases[i].standIn && !result.failure ? headlineOf(result) : result,
  );
}

/** A stand-in's serializers and records are its own. Only its verdict and risk hold for the case. */
function headlineOf({ expect, observed }) {
  const headline = Object.entries(expect).filter(([key]) => key === "verdict" || key === "risk");
  return { expect: Object.fromEntries(headline), observed };
}

function recordByKind(cases, flink, onWritten) {
  const work = mkdtempSync(join(tmpdir(), "reference-"));
  const results = new Map();
  try {
    for (const [kind, recordKind] of Object.entries(BY_KIND)) {
      const ofKind = cases.filter((each) => kindOf(each) === kind);
      if (ofKind.length === 0) continue;
      recordKind(ofKind, work, flink, onWritten).forEach((result, i) =>
        results.set(ofKind[i], result),
      );
    }
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
  return cases.map((each) => results.get(each) ?? { failure: "the scenario has no known `kind`" });
}

function kindOf({ scenario }) {
  return scenario?.kind === "state" && isJob(scenario) ? "job" : scenario?.kind;
}

function scenariosOf(cases) {
  return cases.map(({ scenario }) => scenario);
}

function recordJobs(cases, work, flink, onWritten) {
  const folders = prepare(cases.map(jobInput), work, "job");
  runStatePhase("write", folders, work, flink, "job");
  tellWritten(cases, folders, onWritten);
  runStatePhase("restore", folders, work, flink, "job");
  return folders.map((folder, i) => {
    const { failure, observed } = folder.result();
    return failure ? { failure } : { expect: jobExpectation(observed, cases[i]), observed };
  });
}

function recordState(cases, work, flink, onWritten) {
  const folders = prepare(scenariosOf(cases), work, "state");
  runStatePhase("write", folders, work, flink);
  tellWritten(cases, folders, onWritten);
  runStatePhase("restore", folders, work, flink);
  return folders.map((folder) => folder.result());
}

function tellWritten(cases, folders, onWritten) {
  for (const [i, folder] of folders.entries())
    if (!folder.failure()) onWritten(cases[i], folder.path);
}

/** `write` leaves a savepoint of the old side in each folder, and `restore` starts from it. */
export function runStatePhase(phase, folders, work, flink, kind = "state") {
  // Merely being on the class path, flink-avro changes what Kryo registers. Only jobs with Avro get it.
  const withAvro = folders.filter((folder) => usesAvro(folder.scenario));
  const withoutAvro = folders.filter((folder) => !usesAvro(folder.scenario));
  runPhase(phase, withAvro, { kind, work, flink });
  runPhase(phase, withoutAvro, { kind, work, flink, without: "flink-avro" });
}

function usesAvro(scenario) {
  const files = [scenario.old, scenario.new].flatMap((side) => side?.files ?? []);
  return files.some(
    (file) => file.name?.endsWith(".avsc") || file.text?.includes("flink.formats.avro"),
  );
}

/** One JVM for each release that the scenarios name for this phase. */
function runPhase(phase, folders, { kind, work, flink, without }) {
  const side = SIDE_OF_PHASE[phase];
  const releaseOf = (folder) => folder.scenario[side]?.flink;
  const pending = folders.filter((folder) => !folder.failure());
  for (const release of new Set(pending.map(releaseOf))) {
    const group = pending.filter((folder) => releaseOf(folder) === release);
    if (Object.hasOwn(flink, release)) {
      console.error(`Flink ${flink[release]}: ${phase}, ${group.length} to do`);
      runRecorder({ kind, version: flink[release], without }, [phase, ...names(group)], work);
    } else {
      group.forEach((folder) =>
        folder.fail(`${side}.flink must be one of ${Object.keys(flink).join(", ")}`),
      );
    }
  }
}

function recordRegistry(cases, work) {
  const scenarios = scenariosOf(cases);
  const runs = AVRO.map((version) => recordInOnePass("registry", version, scenarios, work));
  return scenarios.map((_, i) =>
    agreement(AVRO.map((version, run) => ({ version, ...runs[run][i] }))),
  );
}

function recordStatement(cases, work, flink) {
  return recordInOnePass("statement", flink[PLANNER], scenariosOf(cases), work);
}

function recordInOnePass(kind, version, scenarios, work) {
  const folders = prepare(scenarios, work, `${kind}-${version}`);
  runRecorder({ kind, version }, names(folders), work);
  return folders.map((folder) => folder.result());
}

export function prepare(scenarios, work, prefix) {
  return scenarios.map((scenario, i) => new CaseFolder(work, `${prefix}-${i}`, scenario));
}

function names(folders) {
  return folders.map((folder) => folder.name);
}

/** The other side of CaseFolder.java. */
class CaseFolder {
  constructor(work, name, scenario) {
    this.name = name;
    this.scenario = scenario;
    this.path = join(work, name);
    mkdirSync(this.path);
    writeFileSync(join(this.path, "scenario.json"), stringify(scenario));
  }

  fail(reason) {
    writeFileSync(join(this.path, "failure.txt"), reason);
  }

  failure() {
    const file = join(this.path, "failure.txt");
    return existsSync(file) ? readFileSync(file, "utf8") : undefined;
  }

  result() {
    const failure = this.failure();
    return failure ? { failure } : parse(readFileSync(join(this.path, "result.json"), "utf8"));
  }
}
