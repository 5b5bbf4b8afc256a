import type { AvroSchema } from "../avro";
import { Budget } from "../avro/budget";
import { InputError, refuse, type Diagnostic } from "../format/diagnostic";
import { rangeIn, type InputName } from "../format/source";
import { sourcesOf } from "../format/sources";
import type { StatementScenario } from "../format/statement-scenario";
import { Catalog } from "../sql/catalog/catalog";
import { inferTable } from "../sql/catalog/inferred-table";
import { fingerprint, isSameSql } from "../sql/fingerprint";
import type { SqlNode } from "../sql/parse/node";
import { parseSql } from "../sql/parse/parse";
import { isRunning, Session } from "../sql/session";
import { countMismatch, refusalsOf, typeMismatches, type Statement } from "../sql/write";
import { distinct } from "../util/distinct";
import { beforeSinksGrew, withMeantNames } from "./insert-columns";
import { isProperty, setupOf } from "./setup";
import { readTopics, type Topic } from "./subjects";

/** A scenario with its SQL analysed: the world when the statement was created, and now. */
export interface Upgrade {
  scenario: StatementScenario;
  old: Statement;
  /** Every statement that runs, `old` among them. */
  running: Statement[];
  /** The new statement, or else the old SQL created again, unless that no longer compiles. */
  next?: Statement;
  /** Why the old SQL cannot be created again. */
  obstacle?: Diagnostic;
  /** What the planner refuses in `next`. Faults that `old` has too are left out, since it runs. */
  refusals: Diagnostic[];
  /** What the new script holds besides its statement, and the old one does not. */
  edited: SqlNode[];
  /** What has to run before the new statement in its session, besides SET. */
  setup: SqlNode[];
  /** The catalog now, before `next` is created. */
  catalog: Catalog;
  topics: Topic[];
  warnings: Diagnostic[];
}

/** Columns and expressions looked at. Views that each read the next twice double it every time. */
const MOST_WORK = 1_500_000;

/** Throws an `InputError`. */
export function readUpgrade(scenario: StatementScenario): Upgrade {
  const warnings: Diagnostic[] = [];
  const topics = readTopics(scenario, warnings);
  const scriptOf = (input: InputName): SqlNode[] =>
    sourcesOf(scenario, input).flatMap((source) => parseSql(source, warnings));
  const catalogScript = scriptOf("catalog");
  const oldScript = scriptOf("old");

  const before = sessionOver(topics, ({ snapshot }) => snapshot);
  for (const node of [...catalogScript, ...oldScript]) before.apply(node);
  const oldNode = lastRunning(oldScript, "old");
  const created = before.running.at(-1) as Statement;

  const hasOwn = (input: InputName): boolean => sourcesOf(scenario, input).length > 0;
  const newScript = hasOwn("new") ? scriptOf("new") : oldScript;
  const newNode = lastRunning(newScript, "new");
  const known = new Set(oldScript.map(fingerprint));
  const preamble = newScript.filter((node) => node !== newNode);
  const edited = preamble.filter((node) => !known.has(fingerprint(node)));

  const after = sessionOver(topics, ({ schemas }) => schemas.length - 1);
  const earlier = [
    hasOwn("newCatalog") ? scriptOf("newCatalog") : catalogScript,
    oldScript.filter((node) => node !== oldNode && !isProperty(node)),
  ];
  const isSetting = (node: SqlNode): boolean => isProperty(node) || node.kind === "Use";
  const own = [...edited.filter((node) => !isSetting(node)), ...preamble.filter(isSetting)];
  keepCreatedTables(created, after.catalog);
  replay([...earlier.flat(), ...own], before.running, after);
  const catalog = after.catalog.copy();
  const { next, ...faults } = create(newNode, after, created);

  const old = next ? beforeSinksGrew(created, next, warnings) : created;
  for (const mismatch of old.writes.flatMap(countMismatch)) throw new InputError(mismatch);
  const all = [...warnings, ...before.warnings, ...after.warnings];
  return {
    scenario,
    old,
    running: before.running.with(-1, old),
    next: next && withMeantNames(next, old),
    ...faults,
    edited,
    setup: setupOf(newNode, preamble, earlier),
    catalog,
    topics,
    // Text that is analysed twice, before and after, warns twice.
    warnings: distinct(all, ({ id, range }) => JSON.stringify([id, range])),
  };
}

function lastRunning(script: SqlNode[], input: InputName): SqlNode {
  const range = script.at(-1)?.range ?? rangeIn({ input, fileIndex: 0 }, 0, 0);
  return script.findLast(isRunning) ?? refuse(range, "sql/no-statement", {});
}

function sessionOver(topics: Topic[], versionOf: (topic: Topic) => number): Session {
  const catalog = new Catalog();
  for (const topic of topics) {
    const version = (index: number): AvroSchema => topic.schemas[index] as AvroSchema;
    catalog.put(inferTable(topic.table, version(versionOf(topic)), version(0)));
  }
  return new Session(catalog, new Budget(MOST_WORK, "limit/sql-size"));
}

/** A statement that is already running is not created again, so its table stays as it is. */
function replay(script: SqlNode[], running: Statement[], session: Session): void {
  const byText = new Map(running.map((statement) => [fingerprint(statement.node), statement]));
  for (const node of script) {
    const same = isRunning(node) ? byText.get(fingerprint(node)) : undefined;
    if (same) keepCreatedTables(same, session.catalog);
    else session.apply(node);
  }
}

function keepCreatedTables({ writes }: Statement, catalog: Catalog): void {
  for (const { node, target } of writes) {
    if (target && node.kind !== "Insert") catalog.put(target);
  }
}

/** An error in new SQL is the user's to mend. In the old SQL, it is an effect of the change. */
function create(
  node: SqlNode,
  session: Session,
  old: Statement,
): Pick<Upgrade, "next" | "obstacle" | "refusals"> {
  const isOldSql = isSameSql(node, old.node);
  try {
    session.apply(node);
  } catch (error) {
    if (!isOldSql || !(error instanceof InputError)) throw error;
    return { obstacle: error.diagnostics[0], refusals: [] };
  }
  const next = session.running.at(-1) as Statement;
  const refusals = newFaults(refusalsOf(old), refusalsOf(next));
  const mismatchesOf = ({ writes }: Statement): Diagnostic[] => writes.flatMap(typeMismatches);
  const mistyped = newFaults(mismatchesOf(old), mismatchesOf(next));
  const faults = [...next.writes.flatMap(countMismatch), ...mistyped, ...refusals];
  return { next, obstacle: isOldSql ? faults[0] : undefined, refusals };
}

function newFaults(before: Diagnostic[], after: Diagnostic[]): Diagnostic[] {
  // A parameter may quote SQL, whose layout, comments and case make no other fault.
  const faultOf = ({ id, params }: Diagnostic): string =>
    JSON.stringify([id, params]).toLowerCase().replaceAll(" ", "");
  const known = new Set(before.map(faultOf));
  return after.filter((it) => !known.has(faultOf(it)));
}
