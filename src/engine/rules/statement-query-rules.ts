import type { Params } from "../format/messages/params";
import type { Construct } from "../format/statement-report";
import { rule } from "./rule";
import { SINK_TYPES_DIFFER } from "./thrown";
import { CARRY_OVER, CREATE_TABLE, EVOLUTION, MATERIALIZED } from "./statement-examples";
import { catalogOf, queryExample, statementExample, DYNAMIC_TABLES } from "./statement-examples";

type Retyped = { path: string; from: string; to: string };

const CREATE = "CREATE TABLE copied AS";
const EVOLVE = "CREATE OR ALTER MATERIALIZED TABLE totals AS";
const INSERT = "INSERT INTO log";
const BOTH = "SELECT id, km FROM trips";
const ONE = "SELECT id FROM trips";
const SUMS = "SELECT id, SUM(km) AS km FROM trips GROUP BY id";
const RUNNING_SUMS = "SELECT id, SUM(km) OVER (ORDER BY `$rowtime`) AS km FROM trips";
const KEYED = "(id STRING PRIMARY KEY NOT ENFORCED, km INT)";

/** What a new statement does to the output of the one that it replaces. */
export const statementQueryRules = {
  "statement/immutable": rule<{ stateful: boolean }>({
    risk: "none",
    source: EVOLUTION,
    example: queryExample(CREATE, BOTH, `${BOTH} WHERE km > 0`),
  }),
  "statement/output-added": rule<{ path: string }>({
    risk: "none",
    source: EVOLUTION,
    example: queryExample(CREATE, ONE, BOTH),
  }),
  "statement/output-dropped": rule<{ path: string }>({
    risk: "changes-data",
    source: EVOLUTION,
    example: queryExample(CREATE, BOTH, ONE),
  }),
  "statement/output-retyped": rule<Retyped>({
    risk: "changes-data",
    source: EVOLUTION,
    example: queryExample(CREATE, BOTH, "SELECT id, CAST(km AS DOUBLE) AS km FROM trips"),
  }),
  "statement/insert-miscounts": rule<{ table: string; expected: number; found: number }>({
    risk: "fails",
    source: EVOLUTION,
    throws: [SINK_TYPES_DIFFER],
    example: queryExample(INSERT, BOTH, "SELECT id, km, km * 1000 AS metres FROM trips"),
  }),
  "statement/insert-mistyped": rule<Retyped>({
    risk: "fails",
    source: EVOLUTION,
    throws: [SINK_TYPES_DIFFER],
    example: queryExample(INSERT, BOTH, "SELECT id, CAST(km AS STRING) FROM trips"),
  }),
  "statement/updates-into-append": rule<{ table: string; construct: Construct }>({
    risk: "fails",
    source: CREATE_TABLE,
    throws: [/Table sink \S+ doesn't support consuming update/i],
    example: queryExample(INSERT, BOTH, SUMS),
  }),
  /** `fault` is the id of the warning that says why, and the other parameters are its own. */
  "statement/cannot-plan": rule<Params & { fault: string }>({
    risk: "fails",
    source: DYNAMIC_TABLES,
    throws: [
      /support consuming update|time attribute|either rowtime or proctime|same rowtime type/i,
      /Temporal table.{0,20} primary key|join key in Temporal|Sort on a non-time/i,
      /Expression '.{1,200}' is not being grouped/i,
      /window can only be ordered|FOLLOWING windows|LEAD Function|on streaming table/i,
    ],
    example: statementExample({
      catalog: catalogOf(KEYED),
      old: `${CREATE} ${BOTH};`,
      new: `${CREATE} ${RUNNING_SUMS};`,
    }),
  }),
  "statement/totals-restart": rule<{ table: string; mode: string; construct: Construct }>({
    risk: "changes-data",
    source: MATERIALIZED,
    example: queryExample(EVOLVE, SUMS, SUMS.replace("GROUP", "WHERE km > 0 GROUP")),
  }),
  "statement/evolution-refused": rule<{ table: string; columns: string[] }>({
    risk: "fails",
    source: MATERIALIZED,
    example: queryExample(EVOLVE, BOTH, ONE),
  }),
  "statement/offsets-without-state": rule<{ construct: Construct }>({
    risk: "fails",
    source: CARRY_OVER,
    example: statementExample({
      old: `${CREATE} ${SUMS};`,
      new: `SET 'sql.tables.initial-offset-from' = 'sums';\nCREATE TABLE sums AS ${SUMS};`,
    }),
  }),
};
