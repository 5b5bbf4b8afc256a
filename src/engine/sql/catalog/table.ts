import type { AvroSchema } from "../../avro/schema";
import type { SourceRange } from "../../format/source";
import type { SqlNode } from "../parse/node";
import { sqlType, withNullable, type RowField } from "../types";

export interface TableColumn extends RowField {
  /** Only physical columns are in the record. `virtual` is metadata that cannot be written. */
  kind: "physical" | "computed" | "metadata" | "virtual";
  /** Its definition, if it has one in DDL. */
  node?: SqlNode;
  /** Set on the column in which an inferred table has the Kafka key, which is not in the value. */
  isRawKey?: boolean;
}

/** Never changed once made: ALTER TABLE makes another, so a statement keeps its snapshot. */
export interface Table {
  kind: "table";
  /** With its catalog and database, as far as they are written. */
  path: string[];
  name: string;
  range: SourceRange;
  columns: TableColumn[];
  primaryKey?: string[];
  /** Without one, the watermark is on `$rowtime`. */
  watermark?: SqlNode;
  distribution?: SqlNode;
  partitioning?: SqlNode;
  comment?: SqlNode;
  isTemporary?: boolean;
  options: Map<string, string>;
  /** Set if it was created from a query that updates, and so takes updates even without a key. */
  retracts?: boolean;
  /** The version of its subject that the table was derived from. */
  schema?: AvroSchema;
  /** The columns that the first version of its subject did not have. */
  laterColumns?: Set<string>;
}

export interface View {
  kind: "view";
  path: string[];
  name: string;
  columnList?: SqlNode;
  query: SqlNode;
  /** What the query gave when the view was created: its `*` is not expanded again. */
  columnNames?: Set<string>;
}

export interface UserFunction {
  name: string;
  range: SourceRange;
  node: SqlNode;
}

export const ROWTIME = "$rowtime";

export function emptyTable(path: string[], range: SourceRange): Table {
  return { kind: "table", path, name: path.at(-1) ?? "", range, columns: [], options: new Map() };
}

/** The declared columns, and the one that Confluent adds to every table. */
export function allColumns(table: Table): TableColumn[] {
  if (table.columns.some(({ name }) => name === ROWTIME)) return table.columns;
  const type = withNullable(sqlType("TIMESTAMP_LTZ", 3), false);
  return [...table.columns, { name: ROWTIME, type, kind: "virtual", range: table.range }];
}

export function physicalColumns({ columns }: Table): TableColumn[] {
  return columns.filter(({ kind }) => kind === "physical");
}

/** The columns that an INSERT without a column list fills, in order. */
export function writableColumns({ columns }: Table): TableColumn[] {
  return columns.filter(({ kind }) => kind === "physical" || kind === "metadata");
}

export function eventTimeColumn({ watermark }: Table): string {
  return watermark?.get("Name").name().value ?? ROWTIME;
}

/** The `'key' = 'value'` pairs directly inside a node. */
export function readOptions(node: SqlNode | undefined): [string, string][] {
  const pairs = node?.children.filter(({ kind }) => kind === "Option" || kind === "HintOption");
  return (pairs ?? []).map(({ children: [key, value] }) => [key?.value ?? "", value?.value ?? ""]);
}
