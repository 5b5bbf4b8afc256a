import type { AvroSchema } from "../../avro/schema";
import type { SourceRange } from "../../format/source";
import type { SqlNode } from "../parse/node";
import { sqlType, withNullable, type RowField } from "../types";

export interface TableColumn extends RowField {
  /** Only physical columns are in the record. `virtual` is metadata that cannot be written. */
  kind: "physical" | "computed" | "metadata" | "virtual";
  /** Its definition, if it has one in DDL. */
  node?: SqlNode;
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
  options: Map<string, string>;
  /** Set if it was created from a query that updates, and so takes updates even without a key. */
  retracts?: boolean;
  /** The version of its subject that the table was derived from. */
  schema?: AvroSchema;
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

export type ChangelogMode = "append" | "upsert" | "retract";

const CHANGE_FORMATS = ["debezium", "canal", "maxwell", "ogg"];

/** Confluent's rules, and those of the open-source connectors for DDL that names one. */
export function changelogMode({ options, primaryKey, retracts }: Table): ChangelogMode {
  const mode = options.get("changelog.mode");
  if (mode === "append" || mode === "upsert" || mode === "retract") return mode;
  const format = options.get("value.format") ?? options.get("format") ?? "";
  const connector = options.get("connector") ?? "confluent";
  if (CHANGE_FORMATS.some((name) => format.includes(name))) return "retract";
  if (connector.endsWith("-cdc")) return "retract";
  if (connector === "upsert-kafka") return "upsert";
  const isCompacted = options.get("kafka.cleanup-policy")?.includes("compact") ?? false;
  if (connector === "confluent" && (primaryKey || isCompacted)) return "upsert";
  return retracts ? "retract" : "append";
}

/** The `'key' = 'value'` pairs directly inside a node. */
export function readOptions(node: SqlNode | undefined): [string, string][] {
  const pairs = node?.children.filter(({ kind }) => kind === "Option" || kind === "HintOption");
  return (pairs ?? []).map(({ children: [key, value] }) => [key?.value ?? "", value?.value ?? ""]);
}
