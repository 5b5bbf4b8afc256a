import { openScenario, type OpenedScenario } from "../flink/open";
import { readersWith } from "../flink/source/readers";
import * as wholeJobs from "../flink/whole-jobs";
import { sampleRecords } from "../flink/report/analyse";
import { Comparison } from "../flink/report/comparison";
import { storedValues } from "../flink/report/stored-records";
import type { DeclaredState } from "../flink/source/declared-state";
import { refuse } from "../format/diagnostic";
import type { FieldRow } from "../format/field-map";
import type { StateSample } from "../format/stored";
import type { JavaWasm } from "../java/wasm";
import { message, type Message } from "../format/message";
import type { Migration } from "../format/migration";
import type { Scenario } from "../format/scenario";
import { sourcesOf } from "../format/sources";
import type { StateScenario } from "../format/state-scenario";
import { javaParser } from "../java/parser";
import { JavaReader } from "../java/reader";
import { evaluateOtherLanguage } from "../flink/other-languages/evaluate";
import { releaseForJob, releaseNamed } from "../flink/releases";
import { ScopeReader, type MigrationScope } from "./operators";
import { planMigration, type Plan } from "./plan";
import { preview } from "./preview";
import { projectFiles } from "./project/files";
import { runArguments } from "./project/jobs";
import { classSummary, decisionSummary, guessedRenames, notCarried } from "./summary";

/** The job that rewrites the old side's state for the new side. Throws an `InputError`. */
export async function migrate(
  scenario: Scenario,
  loadJavaWasm: () => Promise<JavaWasm>,
  stored?: StateSample[],
): Promise<Migration> {
  if (scenario.kind !== "state") refuse(undefined, "migration/not-state", {});
  if (evaluateOtherLanguage(scenario)) refuse(undefined, "migration/other-language", {});
  if (scenario.old.savepoint && scenario.old.files.every(({ text }) => text.trim() === "")) {
    refuse(undefined, "savepoint/migration-needs-classes", {});
  }
  checkReleases(scenario);
  const java = new JavaReader(await javaParser(loadJavaWasm));
  try {
    return migrateState(scenario, java, stored);
  } finally {
    java.close();
  }
}

function checkReleases({ old: { flink: from }, new: { flink: to } }: StateScenario): void {
  const earliest = releaseForJob(to).name;
  if (earliest !== to) refuse(undefined, "migration/release-too-old", { release: to, earliest });
  if (releaseNamed(to).savepointFormat < releaseNamed(from).savepointFormat) {
    refuse(undefined, "migration/downgrade", { from, to });
  }
}

function migrateState(
  scenario: StateScenario,
  java: JavaReader,
  stored?: StateSample[],
): Migration {
  const opened = openScenario(scenario, readersWith(java), wholeJobs, stored);
  const scope = new ScopeReader(scenario, opened, java).read();
  const plan = planMigration(scope, scenario.migration?.fields);
  const { classes, decisions } = plan.planner;
  return {
    kind: "migration",
    settings: [...scope.settings].map(([name, value]) => ({ name, value })),
    states: scope.job?.states ?? [],
    classes: [...classes.values()].map(classSummary),
    decisions: decisions.map(decisionSummary),
    ...convertedRecords(scenario, scope, plan, opened),
    notCarried: [...notCarried(scope, plan)],
    stillFailing: scope.job?.stillFailing ?? [],
    notes: [...notesOn(scenario, scope, plan), ...guessedRenames(plan)],
    files: projectFiles(plan, scope, opened.sides, scenario.backend),
  };
}

/** The records are those of the report, with one for each problem that only some values have. */
function convertedRecords(
  scenario: StateScenario,
  { shown }: MigrationScope,
  plan: Plan,
  opened: OpenedScenario,
): Pick<Migration, "records" | "fields" | "notPreviewed"> {
  if ("whyNot" in shown) {
    const fields: FieldRow = { outcome: "kept", risk: "none", children: [] };
    return { records: [], fields, notPreviewed: shown.whyNot };
  }
  const { types, role, hasTypedRecords } = shown;
  const comparison = new Comparison({ ...types, role, backend: scenario.backend });
  const [typed] = hasTypedRecords ? sourcesOf(scenario, "records") : [];
  const sample = typed ? undefined : sampleOf(types.old, opened);
  const saved = sample ? storedValues(sample, types.old) : [];
  const records = saved.length > 0 ? saved : sampleRecords(comparison, typed);
  const step = plan.steps.get(types);
  if (!step) throw new Error("The shown types are among those that were planned");
  return preview(records, step, types.new.code.program);
}

/** A savepoint's first records of the state that has this type. */
function sampleOf(type: DeclaredState, opened: OpenedScenario): StateSample | undefined {
  if (opened.kind === "type") return opened.saved?.sample;
  const states = opened.jobs.old.flatMap((job) => job.operators.flatMap((each) => each.states));
  return states.find(({ value }) => value === type)?.saved?.sample;
}

function* notesOn(
  scenario: StateScenario,
  { job }: MigrationScope,
  plan: Plan,
): Generator<Message> {
  const [from, to] = [releaseNamed(scenario.old.flink), releaseNamed(scenario.new.flink)];
  const lists = [
    ["migration/missing-types", [...plan.planner.missingTypes]],
    ["migration/unused-pairings", [...plan.planner.unusedPairings, ...(job?.unusedPairings ?? [])]],
    ["migration/needs-arguments", runArguments(plan).map(({ name }) => `--${name}`)],
  ] as const;
  for (const [id, names] of lists) if (names.length > 0) yield message(id, { names: [...names] });
  if (!from.runsMigrationJob)
    yield message("migration/later-export", { from: from.name, to: releaseForJob(from.name).name });
  if (from.kryo !== to.kryo) yield message("migration/other-operators-kryo", {});
}
