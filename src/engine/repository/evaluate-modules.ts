import { refuse, warningAt, type Diagnostic } from "../format/diagnostic";
import type { StateScenario } from "../format/state-scenario";
import { RISKS } from "../format/risk";
import { javaParser } from "../java/parser";
import { JavaReader } from "../java/reader";
import { distinct } from "../util/distinct";
import { checkUnits, type CheckedPart } from "./check-part";
import { Faults } from "./faults";
import { FileMemory } from "./file-memory";
import type { RepositoryAnswer, RepositoryHost } from "./host";
import { mergeParts } from "./merge";
import { neededFiles } from "./needed";
import { baseName } from "./paths";
import { isAnalysed, isSchema, type UnitPlan } from "./plan";
import { readRepository, type Repository } from "./repository";
import { SIDES } from "./units";
import { otherLanguageNotes } from "./unread";
import { upgradePlan } from "./upgrade-plan";

const lastingMemory = new FileMemory();

/** Throws an `InputError`. */
export async function evaluateModules(
  scenario: StateScenario,
  host: RepositoryHost,
): Promise<RepositoryAnswer> {
  const memory = host.isIncremental ? lastingMemory : new FileMemory();
  memory.startEvaluation();
  const repository = await readRepository(scenario, (source) => memory.outline(source));
  const { units, codebases } = repository;
  const faults = new Faults(codebases);
  const all = await checkUnits(units, { repository, faults, analyse: host.analyse });
  const parts = scenario.old.savepoint ? partOfSavepoint(all, scenario) : all;
  const { report, shown } = mergeParts(requireAnswer(parts, faults, scenario), scenario);

  const plans = parts.flatMap(({ part }) => part);
  const ofUnused = await findUnusedFaults(plans, repository, faults, memory, host);
  const environments = plans.flatMap((plan) => SIDES.map((side) => plan.environments[side]));
  const diagnostics = [
    ...faults.diagnostics(),
    ...ofUnused,
    ...otherLanguageNotes(plans, repository),
    ...SIDES.flatMap((side) => codebases[side].modules.warnings),
    ...environments.flatMap(({ warnings }) => warnings),
    ...report.diagnostics,
  ];
  const fromBuild = distinct(environments.flatMap(({ facts }) => facts));
  const isUpgrade = parts.some((each) => each.scenario.old.flink !== each.scenario.new.flink);
  return {
    report: {
      ...report,
      diagnostics: withSchemasJoined(distinct(diagnostics)),
      fromBuild: fromBuild.length > 0 ? fromBuild : undefined,
      upgradePlan: isUpgrade ? upgradePlan(report) : undefined,
      needed: neededFiles(report, plans, repository),
    },
    shown: shown.scenario,
  };
}

/** A savepoint is of one job: the one that is named, or else the one that has most of its operators. */
function partOfSavepoint(parts: CheckedPart[], { job }: StateScenario): CheckedPart[] {
  const named = parts.find(({ report }) => report?.jobs?.some(({ id }) => job?.endsWith(id)));
  if (named) return [named];
  const rank = ({ report }: CheckedPart): number =>
    report ? RISKS.indexOf(report.risk) : RISKS.length;
  const found = ({ report }: CheckedPart): number => {
    const operators = report?.jobs?.flatMap((each) => each.operators) ?? [];
    return operators.filter(({ old, new: now }) => old?.keepsState === "yes" && now).length;
  };
  return parts.toSorted((a, b) => found(b) - found(a) || rank(a) - rank(b)).slice(0, 1);
}

/** Where a fault leaves nothing at all to answer about, that fault is the answer. */
function requireAnswer(
  [first, ...others]: CheckedPart[],
  faults: Faults,
  scenario: StateScenario,
): [CheckedPart, ...CheckedPart[]] {
  if (!first) refuse(undefined, "state/no-type", { side: scenario.old.savepoint ? "new" : "old" });
  const parts = [first, ...others];
  const cause = faults.first ?? parts.find(({ refusal }) => refusal)?.refusal;
  if (cause && parts.every(({ report }) => !report)) throw cause;
  return [first, ...others];
}

/** A file that nothing uses changes no answer, but is still named if it cannot be read. */
async function findUnusedFaults(
  plans: UnitPlan[],
  { codebases }: Repository,
  faults: Faults,
  memory: FileMemory,
  host: RepositoryHost,
): Promise<Diagnostic[]> {
  const analysed = new Set(plans.flatMap((plan) => plan.analysed.new));
  const unused = codebases.new.files.filter(
    (file) => isAnalysed(file) && !analysed.has(file) && !file.isContext && !faults.has(file),
  );
  const hasJava = !unused.every(isSchema);
  const java = hasJava ? new JavaReader(await javaParser(host.loadJavaWasm)) : undefined;
  return unused.flatMap((file) => {
    const used = isSchema(file) ? [...codebases.new.usedFrom([file])].slice(1) : [];
    const schemas = used.filter(isSchema).map(({ source }) => source);
    const found = memory.faultOf(file, schemas, java);
    host.onRead();
    if (Array.isArray(found)) return found;
    faults.add(found);
    return [];
  });
}

/** A repository that writes its Avro classes by hand has dozens, and they are named in one line. */
function withSchemasJoined(diagnostics: Diagnostic[]): Diagnostic[] {
  const built = diagnostics.filter(({ id }) => id === "file/schema-built");
  const paths = built.flatMap(({ params }) => ("names" in params && params.names) || []);
  const names = [...new Set(paths.map(baseName))];
  const range = built.find((each) => each.range?.input === "new")?.range;
  const others = diagnostics.filter((each) => !built.includes(each));
  return built.length > 0 ? [...others, warningAt(range, "file/schema-built", { names })] : others;
}
