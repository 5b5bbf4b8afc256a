import { checkExpansion, type AvroSchema } from "../../avro";
import { refuse } from "../../format/diagnostic";
import { sqlType, type RowField } from "../types";
import { formatOf } from "./connector";
import { typeFromAvro } from "./from-avro";
import { emptyTable, type Table, type TableColumn } from "./table";

// The table that Confluent Cloud infers from a topic that has a value schema and no key schema.

/** Flink recognises a Debezium envelope by these fields. */
const ENVELOPE_FIELDS = ["before", "after", "op"];

/** `first` is the subject's first version. Throws an `InputError`. */
export function inferTable(name: string, schema: AvroSchema, first: AvroSchema): Table {
  const fields = fieldsOf(name, schema);
  const format = changedRowOf(fields) ? "avro-debezium-registry" : "avro-registry";
  const options = new Map([
    ["key.format", "raw"],
    ["value.format", format],
  ]);
  const bare = { ...emptyTable([name], schema.range), schema, options };
  const values = valueColumns(bare, schema);
  const key: TableColumn = {
    name: values.some((column) => column.name === "key") ? "key_key" : "key",
    type: sqlType("BYTES"),
    range: schema.range,
    kind: "physical",
    isRawKey: true,
  };
  const firstColumns = isTabular(first) ? valueColumns(bare, first) : [];
  const original = new Set(firstColumns.map((column) => column.name));
  const later = values.map((column) => column.name).filter((it) => !original.has(it));
  return { ...bare, columns: [key, ...values], laterColumns: new Set(later) };
}

/** After `value.format` is altered, which decides whether an envelope is unwrapped. */
export function inferAgain(table: Table): Table {
  if (!table.schema) return table;
  const keys = table.columns.filter(({ isRawKey }) => isRawKey);
  const added = table.columns.filter(({ kind }) => kind !== "physical");
  const values = valueColumns(table, table.schema).filter(
    ({ name }) => !added.some((column) => column.name === name),
  );
  return { ...table, columns: [...keys, ...values, ...added] };
}

/** Whether the table's columns are those of the changed row inside a Debezium envelope. */
export function unwrapsEnvelope(table: Table): boolean {
  const { name, schema } = table;
  return !!schema && isDebezium(table) && changedRowOf(fieldsOf(name, schema)) !== undefined;
}

function isDebezium(table: Table): boolean {
  return formatOf(table)?.includes("debezium") ?? false;
}

function valueColumns(table: Table, schema: AvroSchema): TableColumn[] {
  const fields = fieldsOf(table.name, schema);
  const row = isDebezium(table) ? changedRowOf(fields) : undefined;
  return (row ?? fields).map((field) => ({ ...field, kind: "physical" }));
}

function changedRowOf(fields: RowField[]): RowField[] | undefined {
  const byName = new Map(fields.map((field) => [field.name, field]));
  const isEnvelope = ENVELOPE_FIELDS.every((name) => byName.has(name));
  return isEnvelope ? byName.get("after")?.type.fields : undefined;
}

function isTabular({ kind }: AvroSchema): boolean {
  return kind === "record" || kind === "union";
}

/** The fields of a record, or one for each branch of a union. */
function fieldsOf(table: string, schema: AvroSchema): RowField[] {
  checkExpansion(schema);
  const fields = isTabular(schema) ? typeFromAvro(schema).fields : undefined;
  return fields ?? refuse(schema.range, "sql/schema-not-a-record", { table });
}
