import { warningAt, type Diagnostic } from "../format/diagnostic";
import { isSameSql } from "../sql/fingerprint";
import type { Column } from "../sql/query/relation";
import type { Statement, Write } from "../sql/write";
import { unusedName } from "../util/unused-name";
import { predecessorOf } from "./summary";

// An INSERT fills its table's columns by position, whatever the query calls them. When a query and
// its table differ in their number of columns, the other statement shows which column is which.

/** The new statement, with the columns of an INSERT that miscounts named as its table has them. */
export function withMeantNames(next: Statement, old: Statement): Statement {
  const writes = next.writes.map((write) => {
    if (write.columns.length === write.filled.length) return write;
    return { ...write, meantNames: meantNames(write, predecessorOf(write, old, next)) };
  });
  return { ...next, writes };
}

/**
 * The running statement, without the columns that were added to its sinks for the new one's sake.
 * It cannot have been created against those, since an INSERT must fill every column.
 */
export function beforeSinksGrew(
  old: Statement,
  next: Statement,
  warnings: Diagnostic[],
): Statement {
  const writes = old.writes.map((write) => {
    const { columns, filled, target } = write;
    const heir = next.writes.find((it) => predecessorOf(it, old, next) === write);
    const isOutgrown = columns.length < Math.min(filled.length, heir?.columns.length ?? 0);
    if (!target || !isOutgrown) return write;

    const byName = new Map(filled.map((column) => [column.name, column]));
    const meant = meantNames(write, heir).flatMap((name) => byName.get(name) ?? []);
    const own = meant.length === columns.length ? meant : filled.slice(0, columns.length);
    const gained = filled.filter((column) => !own.includes(column));
    const params = { table: target.name, columns: gained.map(({ name }) => name) };
    warnings.push(warningAt(gained[0]?.range, "statement/sink-grew", params));
    return { ...write, filled: filled.filter((column) => own.includes(column)) };
  });
  return { ...old, writes };
}

function meantNames({ columns, filled }: Write, other: Write | undefined): string[] {
  const slots = filled.map(({ name }) => name);
  const free = new Set(slots);
  const take = (name?: string): string | undefined =>
    name !== undefined && free.delete(name) ? name : undefined;

  // First what the other statement has too, then what is named for a column of the table.
  const names = columns
    .map((column) => take(slotIn(other, column)))
    .map((name, index) => name ?? take(columns[index]?.name));
  // Any other column takes the place after its neighbour's, or else is a new one.
  let place = 0;
  const taken = new Set(slots);
  return columns.map((column, index) => {
    const name = names[index] ?? take(slots[place]);
    if (name !== undefined) place = slots.indexOf(name) + 1;
    return name ?? unusedName(column.name, taken);
  });
}

/** The table's column into which the write puts the same expression, or one of the same name. */
function slotIn(write: Write | undefined, { name, expression }: Column): string | undefined {
  if (!write || write.columns.length !== write.filled.length) return undefined;
  const same = write.columns.findIndex((it) => expression && isSameSql(it.expression, expression));
  const namesake = write.columns.findIndex((it) => it.name === name && !name.startsWith("EXPR$"));
  return (write.filled[same] ?? write.filled[namesake])?.name;
}
