import type { Finding } from "../format/finding";
import type { StatementSummary } from "../format/statement-report";
import type { ColumnUse } from "../rules/statement-source-rules";
import { unwrapsEnvelope } from "../sql/catalog/inferred-table";
import type { Table } from "../sql/catalog/table";
import type { RowField } from "../sql/types";

// Avro's findings are at paths in a schema, and a query uses paths in a table.

/** The findings, moved out of a Debezium envelope. Its other fields count only if they fail. */
export function atColumns(table: Table, findings: Finding[]): Finding[] {
  if (!unwrapsEnvelope(table)) return findings;
  return findings.flatMap((finding) => {
    const row = [`${table.name}.before`, `${table.name}.after`].find((it) =>
      finding.path.startsWith(`${it}.`),
    );
    if (row === undefined) return finding.risk === "fails" ? finding : [];
    return { ...finding, path: table.name + finding.path.slice(row.length) };
  });
}

/** What the statements make of the table's column, or field of a column, at a path. */
export function columnUse(path: string, table: Table, users: StatementSummary[]): ColumnUse {
  const known = knownPart(path, table.name, table.columns);
  const outputs = users
    .flatMap(({ sinks }) => sinks.flatMap(({ columns }) => columns))
    .filter(({ from }) => from.some((origin) => overlaps(origin, known)))
    .map((column) => column.path);
  const isRead = users.some(({ reads }) => reads.some((origin) => overlaps(origin, known)));
  return { path, outputs, isRead };
}

export function isUsed({ outputs, isRead }: ColumnUse): boolean {
  return isRead || outputs.length > 0;
}

/** As much of the path as the table has too. They part at a union, whose branches SQL always names. */
function knownPart(path: string, parent: string, fields: RowField[] = []): string {
  const field = fields.find(({ name }) => isWithin(path, `${parent}.${name}`));
  return field ? knownPart(path, `${parent}.${field.name}`, field.type.fields) : parent;
}

function overlaps(a: string, b: string): boolean {
  return isWithin(a, b) || isWithin(b, a);
}

/** Whether the first path is the second, or lies inside it. */
function isWithin(inner: string, outer: string): boolean {
  return inner.startsWith(outer) && ["", ".", "[", "{"].includes(inner.charAt(outer.length));
}
