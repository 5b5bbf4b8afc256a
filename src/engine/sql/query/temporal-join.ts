import { warningAt, type Diagnostic } from "../../format/diagnostic";
import type { SqlNode } from "../parse/node";
import { unwrap } from "./conditions";
import { isPlainColumn, mixedTimes, notATime } from "./refusals";
import { coversKey, formerTime, type Cause, type Relation, type Value } from "./relation";
import type { Scope } from "./scope";

export interface TemporalJoin {
  cause: Cause;
  /** What follows `AS OF`, and its value. */
  asOf: SqlNode;
  time: Value;
  versions: Relation;
  /** False for a view or a table from Avro, either of which may have a key that we cannot see. */
  isKeyKnown: boolean;
  /** The columns that the join's own condition or its USING equates. */
  equated: Value[];
}

/** Why the planner refuses a join with the versions of a table, if it does. */
export function temporalRefusal(join: TemporalJoin): Diagnostic | undefined {
  const { cause, asOf, time, versions, isKeyKnown, equated } = join;
  // By processing time it is a lookup, and the connector says what that needs.
  if (formerTime([time]) !== "event") return isPlainColumn(time) ? notATime(asOf) : undefined;
  if (isKeyKnown && !coversKey(equated, versions)) {
    const keyColumns = versions.columns.filter((it) =>
      versions.key?.some((key) => key === it.identity),
    );
    return warningAt(cause.range, "sql/temporal-key", { key: keyColumns.map(({ name }) => name) });
  }
  const versionTime = versions.columns.find((column) => column.time === "event");
  return versionTime && mixedTimes(time, versionTime, cause);
}

/** The columns that stand alone, or cast, on one side of an equality, with no constant on the other. */
export function equatedColumns(conjuncts: SqlNode[], scope: Scope): Value[] {
  return conjuncts.flatMap((conjunct) => {
    const [left, test] = conjunct.kind === "Predicate" ? conjunct.children : [];
    const isEquality = test?.find("Comparator")?.text === "=" || test?.has("distinct");
    const sides = left && test && isEquality ? [left, ...test.operands].map(unwrap) : [];
    if (sides.some(({ kind }) => kind === "Literal")) return [];
    return sides
      .map((side) => (side.kind === "Cast" ? unwrap(side.operand()) : side))
      .flatMap((side) => (side.kind === "Name" && scope.find(side.names)?.column) || []);
  });
}
