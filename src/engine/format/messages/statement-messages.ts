import type { Level } from "../registry-scenario";
import type { Construct, StrategyId } from "../statement-report";
import type { NoParams } from "./params";

type Table = { table: string };
type Tables = { tables: string[] };
type Columns = { table: string; columns: string[] };
type Clause = { construct: Construct };
type Retyped = { column: string; from: string; to: string };
/** Absent where the SQL does not set `client.statement-name`. */
type Named = { name?: string };

/** The headlines of a statement's report, and the reasons and steps of the strategies. */
export interface StatementMessages {
  "statement/unchanged": { stateful: boolean; updating: boolean };
  "statement/keeps-running": { altered: string[]; ignored: string[]; bootstraps: boolean };
  "statement/rejected": { table: string; mode: Level };
  "statement/breaks": { paths: string[] };
  "statement/deleted": Table;
  "statement/replace": { strategy?: StrategyId; problem: "none" | "state" | "data" | "refused" };
  "statement/bad-offsets": NoParams;
  "statement/bad-time": { found: string };
  "statement/too-many-versions": { limit: number };

  "reason/stateless": NoParams;
  "reason/cannot-plan": NoParams;
  "reason/cannot-bootstrap": Table;
  "reason/may-meet-old-records": Table;
  "reason/unnamed-columns": { columns: string[] };
  "reason/several-queries": NoParams;
  "reason/not-materialized-yet": NoParams;
  "reason/same-topic": Table;
  "reason/state-discarded": Clause;
  "reason/totals-restart": { mode: string };
  "reason/old-rows-stay": NoParams;
  "reason/column-dropped": Columns;
  "reason/distribution-fixed": NoParams;
  "reason/evolution-undocumented": { columns: string[] };
  "reason/key-undocumented": NoParams;
  "reason/same-definition": NoParams;
  "reason/any-statement": NoParams;
  "reason/state-rebuilt": Clause;
  "reason/needs-history": Tables;
  "reason/consumers-move": Tables;
  "reason/history-left-out": { from: string };
  "reason/partial-state": Clause;
  "reason/window-aligned": { kind: string; start: string };
  "reason/window-partial": { kind: string };
  "reason/read-whole": Tables;
  "reason/keys-missing": Tables;
  "reason/state-lost": Clause;
  "reason/old-state-lost": Clause;
  "reason/join-not-listed": NoParams;
  "reason/window-listed": NoParams;
  "reason/upsert-sink": Table;
  "reason/no-offsets-for": Tables;
  "reason/offset-meaning": NoParams;
  "reason/starts-empty": Tables;
  "reason/no-table": NoParams;
  "reason/no-key": Table;
  "reason/appends": Table;
  "reason/key-changed": { from: string[]; to: string[] };
  "reason/has-key": Columns;
  "reason/columns-added": Columns;
  "reason/columns-null": Columns;
  "reason/columns-required": Columns;
  "reason/type-differs": Retyped;
  "reason/type-narrows": Retyped;
  "reason/type-unknown": { columns: string[] };
  "reason/may-be-null": { columns: string[] };
  "reason/updates-into-append": Table;
  "reason/meaning-unchecked": NoParams;
  "reason/consumers-tolerate": NoParams;

  "step/evolve": Table;
  "step/create-materialized": Table;
  "step/start-new": NoParams;
  "step/start-with-hints": NoParams;
  "step/start-with-set": NoParams;
  "step/catch-up": NoParams;
  "step/move-consumers": Tables;
  "step/stop-old": Named;
  "step/stop-old-in-time": Named;
  "step/stop-for-offsets": Named;
  "step/start-waiting": Named;
  "step/start-at-offsets": NoParams;
  "step/register-columns": Columns;
  "step/start-in-place": Tables;
}
