import type { Aspect, Difference } from "../format/statement-report";
import { isCloudTopic } from "../sql/catalog/connector";
import { columnText, keyText } from "../sql/catalog/ddl";
import { physicalColumns, type Table, type TableColumn } from "../sql/catalog/table";
import { fingerprint, isSameSql } from "../sql/fingerprint";
import { quoteName, quoteOptions, quotePath, quoteText } from "../sql/quote";
import { fullTypeName, typeName } from "../sql/types";

/** The options that say where a table's records are, or how they are keyed. */
const FIXED_OPTIONS = new Set(["connector", "topic", "key.format"]);

/** How two definitions of a table differ, and what it takes to get from one to the other. */
export function tableDifferences(before: Table, now: Table, isInferred = false): Difference[] {
  const { name, range } = now;
  const found: Difference[] = [];
  const alter = (aspect: Aspect, clauses: string[], more: Partial<Difference> = {}): void => {
    const statements = clauses.map((clause) => `ALTER TABLE ${quotePath(before.path)} ${clause};`);
    const sql = statements.join("\n") || undefined;
    found.push({ aspect, name, remedy: "alter-table", sql, range, ...more });
  };

  if (before.name !== name) found.push({ aspect: "table-name", name, remedy: "new-table", range });
  if (haveOtherColumns(before, now, isInferred)) {
    const clauses = columnChanges(physicalColumns(before), physicalColumns(now)).values();
    if (isCloudTopic(now)) found.push({ aspect: "columns", name, remedy: "registry", range });
    else alter("columns", [...clauses]);
  }
  for (const [part, clause] of columnChanges(derivedColumns(before), derivedColumns(now)))
    alter("derived-column", [clause], { part });
  if (before.primaryKey?.join() !== now.primaryKey?.join()) {
    const drop = before.primaryKey ? ["DROP PRIMARY KEY"] : [];
    const add = keyText(now).map((key) => `ADD ${key}`);
    alter("primary-key", [...drop, ...add]);
  }
  if (!isSameSql(before.watermark, now.watermark)) {
    // Every table has the default watermark on `$rowtime`, so a first one is modified, not added.
    const clause = now.watermark ? `MODIFY ${now.watermark.text}` : "DROP WATERMARK";
    alter("watermark", [clause], { range: now.watermark?.range ?? range });
  }
  for (const part of new Set([...before.options.keys(), ...now.options.keys()])) {
    const value = now.options.get(part);
    if (value === before.options.get(part)) continue;
    if (FIXED_OPTIONS.has(part))
      found.push({ aspect: "option", name, part, remedy: "new-table", range });
    else if (value === undefined) alter("option", [`RESET (${quoteText(part)})`], { part });
    else alter("option", [`SET (${quoteOptions([[part, value]]).join()})`], { part });
  }
  if (!isSameSql(before.distribution, now.distribution)) {
    const at = now.distribution?.range ?? range;
    found.push({ aspect: "distribution", name, remedy: "new-table", range: at });
  }
  return found;
}

export function haveOtherColumns(before: Table, now: Table, isInferred = false): boolean {
  return layoutOf(before, isInferred) !== layoutOf(now, isInferred);
}

/** A key makes its columns NOT NULL, and what is inferred from a query is not sure of nulls. */
function layoutOf(table: Table, isInferred: boolean): string {
  const describe = ({ name, type, node }: TableColumn): string[] => {
    if (isInferred) return [name, typeName(type)];
    const declared = node?.find("DataType");
    return [name, declared ? fingerprint(declared) : fullTypeName(type)];
  };
  return JSON.stringify(physicalColumns(table).map(describe));
}

function derivedColumns({ columns }: Table): TableColumn[] {
  return columns.filter(({ kind }) => kind !== "physical");
}

/** For each column that differs, by its name: the clause of ALTER TABLE that changes it. */
function columnChanges(before: TableColumn[], now: TableColumn[]): Map<string, string> {
  const old = new Map(before.map((column) => [column.name, column]));
  const changes = new Map(before.map(({ name }) => [name, `DROP ${quoteName(name)}`]));
  for (const column of now) {
    const was = old.get(column.name);
    if (was && isSameSql(was.node, column.node)) changes.delete(column.name);
    else changes.set(column.name, `${was ? "MODIFY" : "ADD"} ${columnText(column)}`);
  }
  return changes;
}
