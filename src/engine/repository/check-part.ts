import { InputError, warningAt, type Diagnostic } from "../format/diagnostic";
import type { Finding } from "../format/finding";
import { rangeIn } from "../format/source";
import type { StateReport } from "../format/state-report";
import type { StateScenario } from "../format/state-scenario";
import { finding } from "../rules/finding";
import type { Faults } from "./faults";
import { groupIntoParts, scenarioOfPart, type Part } from "./parts";
import { planUnit } from "./plan";
import type { Repository } from "./repository";
import { nameOf, type Unit } from "./units";
import { refusedFindings, unreadFindings } from "./unread";

/** Answers for files that make one program. Throws an `InputError`. */
export type Analyse = (scenario: StateScenario) => Promise<StateReport>;

export interface Checking {
  repository: Repository;
  faults: Faults;
  analyse: Analyse;
}

export interface CheckedPart {
  part: Part;
  scenario: StateScenario;
  /** Absent if nothing of it could be analysed. */
  report?: StateReport;
  /** Why the analysis refused it, where no one file is to blame. */
  refusal?: InputError;
  /** On what the report leaves out. */
  findings: Finding[];
  diagnostics: Diagnostic[];
}

/** A file is taken to be readable until the analysis stops at it, and the units are then planned anew. */
export async function checkUnits(units: Unit[], checking: Checking): Promise<CheckedPart[]> {
  const { repository, faults } = checking;
  const checked: CheckedPart[] = [];
  for (const part of groupIntoParts(units.map((unit) => planUnit(unit, repository, faults)))) {
    checked.push(...(await checkPart(part, checking)));
  }
  return checked;
}

async function checkPart(part: Part, checking: Checking): Promise<CheckedPart[]> {
  const { repository, faults, analyse } = checking;
  const units = part.map(({ unit }) => unit);
  const isOutdated = part.some(({ analysed }) =>
    [...analysed.old, ...analysed.new].some((file) => faults.has(file)),
  );
  if (isOutdated) return checkUnits(units, checking);

  const scenario = scenarioOfPart(part, repository, faults);
  try {
    if (isDeleted(part, repository))
      return [{ part, scenario, findings: deletedJobs(part), diagnostics: [] }];
    const report = isAnswerable(part) ? await analyse(scenario) : undefined;
    const findings = unreadFindings(part, repository, report?.findings ?? []);
    return [{ part, scenario, report, findings, diagnostics: [] }];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (faults.add(error)) return checkUnits(units, checking);
    if (units.length > 1) return checkApart(units, checking);
    const diagnostics = error.diagnostics.map((it) => warningAt(it.range, it.id, it.params));
    return [{ part, scenario, refusal: error, findings: refusedFindings(part[0]), diagnostics }];
  }
}

/** So that what is refused in one module leaves the others their answers. */
async function checkApart(units: Unit[], checking: Checking): Promise<CheckedPart[]> {
  const checked: CheckedPart[] = [];
  for (const unit of units) checked.push(...(await checkUnits([unit], checking)));
  return checked;
}

/** Its modules are gone from among other jobs, so nothing will be restored from their savepoints. */
function isDeleted(part: Part, { scope, units }: Repository): boolean {
  const remains = ({ subjects }: Unit): boolean => subjects.new.length > 0;
  return scope === "jobs" && units.some(remains) && !part.some(({ unit }) => remains(unit));
}

function deletedJobs(part: Part): Finding[] {
  const entries = part.flatMap(({ unit }) => unit.subjects.old).filter(({ hasMain }) => hasMain);
  return entries.map((file) => {
    const place = { path: "", old: rangeIn(file.source, 0, 1) };
    return finding("job/gone", place, { job: nameOf(file), isDeleted: true }, { risk: "none" });
  });
}

/** Not if all that one side uses is unread, which has its own finding. */
function isAnswerable(part: Part): boolean {
  return part.some(
    ({ analysed, unread }) =>
      analysed.new.length > 0 || (analysed.old.length > 0 && unread.length === 0),
  );
}
