import type { Difference } from "../format/statement-report";
import { physicalColumns, type Table, type TableColumn } from "../sql/catalog/table";
import { fingerprint, isSameSql } from "../sql/fingerprint";
import { quoteName, quoteNames, quoteOptions, quotePath, quoteText } from "../sql/quote";
import { fullTypeName, typeName } from "../sql/types";

/** The options that say how a topic's records are encoded or where they are. */
const FIXED_OPTIONS = new Set(["connector", "topic", "key.format", "value.format", "format"]);

/** How two definitions of a table differ, and what it takes to get from one to the other. */
export function tableDifferences(before: Table, now: Table, isInferred = false): Difference[] {
  const { name, range } = now;
  const found: Difference[] = [];
  const alter = (
    aspect: Difference["aspect"],
    clauses: string[],
    more: Partial<Difference> = {},
  ): void => {
    const sql = clauses
      .map((clause) => `ALTER TABLE ${quotePath(before.path)} ${clause};`)
      .join("\n");
    found.push({ aspect, name, remedy: "alter-table", sql, range, ...more });
  };

  if (before.name !== name) found.push({ aspect: "table-name", name, remedy: "new-table", range });
  if (layoutOf(before, isInferred) !== layoutOf(now, isInferred)) {
    found.push({ aspect: "columns", name, remedy: "registry", range });
  }
  for (const [part, clause] of derivedColumnChanges(before, now))
    alter("derived-column", [clause], { part });
  if (before.primaryKey?.join() !== now.primaryKey?.join()) {
    const drop = before.primaryKey ? ["DROP PRIMARY KEY"] : [];
    const add = now.primaryKey
      ? [`ADD PRIMARY KEY (${quoteNames(now.primaryKey)}) NOT ENFORCED`]
      : [];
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
    found.push({
      aspect: "distribution",
      name,
      remedy: "new-table",
      range: now.distribution?.range ?? range,
    });
  }
  return found;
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

/** For each computed or metadata column that differs: its name, and the clause that changes it. */
function derivedColumnChanges(before: Table, now: Table): [string, string][] {
  const derivedOf = ({ columns }: Table): Map<string, TableColumn> =>
    new Map(columns.filter(({ kind }) => kind !== "physical").map((it) => [it.name, it]));
  const [old, current] = [derivedOf(before), derivedOf(now)];
  return [...new Set([...old.keys(), ...current.keys()])].flatMap((name): [string, string][] => {
    const [was, is] = [old.get(name)?.node, current.get(name)?.node];
    if (isSameSql(was, is)) return [];
    return [[name, is ? `${was ? "MODIFY" : "ADD"} ${is.text}` : `DROP ${quoteName(name)}`]];
  });
}
