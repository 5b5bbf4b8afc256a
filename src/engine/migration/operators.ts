import type { OpenedScenario, Sides } from "../flink/open";
import { isOperatorState } from "../flink/savepoint/setting";
import { refuse } from "../format/diagnostic";
import { message, type Message } from "../format/message";
import type { Migration, MigrationSetting, RemainingFault } from "../format/migration";
import type { Role, StateScenario } from "../format/state-scenario";
import type { JavaReader } from "../java/reader";
import { declaredState, type DeclaredState } from "../flink/source/declared-state";
import { serializerOf } from "../flink/source/extraction";
import type { Job, JobsOfSides } from "../flink/source/job/job";
import { analyseJobs } from "../flink/report/job/evaluate-job";
import { matchJobs, type MatchedJob } from "../flink/report/job/match-jobs";
import { hasSureId } from "../flink/report/job/untraced";
import type { HeldState } from "../flink/report/job/pair-states";
import type { Side } from "../flink/source/side";
import { groupByOperator, type OperatorStates } from "./job-groups";
import { remainingFaults } from "./remaining-faults";
import { chooseStates } from "./state-choices";

export type StateKind = "value" | "list" | "map" | "reducing" | "aggregating";

export interface MigratedState {
  kind: StateKind;
  name: Sides<string>;
  value: Sides<DeclaredState>;
  mapKey?: Sides<DeclaredState>;
}

/** An operator's uid or generated id, or the argument that gives one of them when the job runs. */
export type OperatorId = { uid: string } | { hash: string } | { argument: string; isHash: boolean };

export interface MigratedOperator {
  id: Sides<OperatorId>;
  key: Sides<DeclaredState>;
  states: MigratedState[];
}

/** What the job rewrites. */
export interface MigrationScope {
  operators: MigratedOperator[];
  /** Absent for one type. */
  job?: Pick<Migration, "states" | "stillFailing"> & {
    /** The states that the new savepoint lacks, though the old job declares them. */
    lostStates: string[];
    unusedPairings: string[];
  };
  /** The type that the sample records are of, or why the job converts none of the state in view. */
  shown:
    | { types: Sides<DeclaredState>; role: Role; hasTypedRecords: boolean }
    | { whyNot: Message };
  /** The settings that were asked for, with what they came to. */
  settings: Map<MigrationSetting, string>;
}

const DEFAULTS: Record<MigrationSetting, string> = {
  uid: "my-operator",
  stateName: "state",
  keyType: "String",
  mapKeyType: "String",
  valueType: "Long",
};

/** Reads which operators and states to migrate, from a pasted job or else from the options. */
export class ScopeReader {
  private readonly settings = new Map<MigrationSetting, string>();

  constructor(
    private readonly scenario: StateScenario,
    private readonly opened: OpenedScenario,
    private readonly java: JavaReader,
  ) {}

  read(): MigrationScope {
    const { opened } = this;
    const scope = opened.kind === "job" ? this.ofJob(opened.jobs) : this.ofOneType(opened.change);
    return { ...scope, settings: this.settings };
  }

  private ofOneType(change: Sides<DeclaredState>): Omit<MigrationScope, "settings"> {
    const { role } = this.scenario;
    if (isOperatorState(role)) refuse(undefined, "migration/not-keyed", {});
    const types = { old: change.old, new: change.new };
    const id = { uid: this.setting("uid") };
    const name = this.setting("stateName");
    const key = role === "key" ? types : this.typeSetting("keyType");
    const state: MigratedState = {
      kind: kindOf(role),
      name: { old: name, new: name },
      mapKey: role === "map-value" ? this.typeSetting("mapKeyType") : undefined,
      value: role === "key" || role === "map-key" ? this.typeSetting("valueType") : types,
    };
    if (role === "map-key") state.mapKey = types;
    const operators = [{ id: { old: id, new: id }, key, states: [state] }];
    return { operators, shown: { types, role, hasTypedRecords: true } };
  }

  /** The operators of the job in view that have a state at risk; all of them if none has. */
  private ofJob(jobs: JobsOfSides): Omit<MigrationScope, "settings"> {
    const { analysis, before, after } = analyseJobs(jobs, this.scenario, undefined);
    const shown = analysis.states?.find((state) => state.shown);
    const job = matchJobs(jobs).find(({ states }) => states.some(({ id }) => id === shown?.id));
    if (!job || !shown) refuse(undefined, "migration/not-keyed", {});
    const { states, rows, unused } = chooseStates(job.states, this.scenario.migration?.states);
    const keyed = groupByOperator(states, analysis.states);
    const atRisk = keyed.filter(({ isAtRisk }) => isAtRisk);
    const chosen = atRisk.length > 0 ? atRisk : keyed;
    const rewritten = new Set(chosen.map(({ first }) => first.old.operator));
    const stillFailing = remainingFaults(job, analysis, rewritten);
    if (rows.length === 0 && atRisk.length === 0) requireUse(chosen, stillFailing);

    const operators = chosen.map((group) => this.operatorOf(group, job, chosen.length === 1));
    const all = operators.flatMap(({ key, states: carried }) => [
      ...carried.flatMap(({ value, mapKey }) => (mapKey ? [value, mapKey] : [value])),
      key,
    ]);
    const types = all.find((each) => (before ? each.old === before : each.new === after));
    const holder = job.states.find(({ id }) => id === shown.id)?.before?.operator;
    const isCopied = holder && !rewritten.has(holder);
    const whyNot = message(isCopied ? "migration/state-copied" : "migration/state-left", {
      name: shown.name,
    });
    const hasTypedRecords = (this.scenario.recordsOf ?? shown.id) === shown.id && !!before;
    const lostStates = chosen.flatMap(({ lost }) => lost);
    return {
      operators,
      job: { states: rows, unusedPairings: unused, stillFailing, lostStates },
      shown: types ? { types, role: "value", hasTypedRecords } : { whyNot },
    };
  }

  private operatorOf(group: OperatorStates, job: MatchedJob, isOnly: boolean): MigratedOperator {
    const { first, pairs } = group;
    const old = this.idOf(first.old, job.old, isOnly);
    const { uid, idFrom } = first.new.operator;
    const id = { old, new: uid !== undefined && idFrom === "uid" ? { uid } : old };
    const key =
      both(first.old.operator.key?.type, first.new.operator.key?.type) ??
      this.typeSetting("keyType");
    const states = pairs.map((pair) => ({
      kind: kindOf(pair.old.role),
      name: { old: pair.old.name, new: pair.new.name },
      value: { old: pair.old.value, new: pair.new.value },
      mapKey: both(pair.old.mapKey, pair.new.mapKey),
    }));
    return { id, key, states };
  }

  private idOf({ operator, name }: HeldState, job: Job, isOnly: boolean): OperatorId {
    const { id, uid, idFrom } = operator;
    if (uid !== undefined && idFrom === "uid") return { uid };
    if (id !== undefined && hasSureId(operator, job)) return { hash: id };
    if (id !== undefined && idFrom === "generated")
      return { argument: `operator-id.${name}`, isHash: true };
    return isOnly ? { uid: this.setting("uid") } : { argument: `uid.${name}`, isHash: false };
  }

  private setting(name: MigrationSetting): string {
    const given = this.scenario.migration?.[name];
    const value = given?.trim() ? given : DEFAULTS[name];
    this.settings.set(name, value);
    return value;
  }

  private typeSetting(name: MigrationSetting): Sides<DeclaredState> {
    const text = this.setting(name);
    const read = ({ code, settings }: Side): DeclaredState => {
      const type = this.java.readType(text, code.program);
      if (!type) refuse(undefined, "state/bad-type", { type: text });
      return declaredState(serializerOf(type, code), code, settings.ttl ?? false, undefined);
    };
    return { old: read(this.opened.sides.old), new: read(this.opened.sides.new) };
  }
}

/** No job is generated that has nothing to rewrite, or that mends nothing of what fails. */
function requireUse(chosen: OperatorStates[], stillFailing: RemainingFault[]): void {
  const names = stillFailing.flatMap(({ name, finding }) => (finding.risk === "fails" ? name : []));
  if (names.length > 0) refuse(undefined, "migration/cannot-help", { names });
  if (chosen.length === 0) refuse(undefined, "migration/not-keyed", {});
}

function kindOf(role: Role): StateKind {
  if (role === "map-key" || role === "map-value") return "map";
  return role === "list" || role === "reducing" || role === "aggregating" ? role : "value";
}

function both<Value>(old: Value | undefined, next: Value | undefined): Sides<Value> | undefined {
  return old && next ? { old, new: next } : undefined;
}
