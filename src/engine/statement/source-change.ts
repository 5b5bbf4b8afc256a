import { compareAvro, schemasEqual, type AvroComparison, type AvroSchema } from "../avro";
import { Check } from "../avro/resolve/check";
import type { Finding } from "../format/finding";
import type { Level } from "../format/registry-scenario";
import type { SourceSummary } from "../format/statement-report";
import type { Table } from "../sql/catalog/table";
import { schemaOf } from "../sql/catalog/to-avro";
import { sourceTables, type Statement } from "../sql/write";
import type { Situation } from "./situation";

/** One table that a running statement reads, or that the new one would. */
export interface SourceChange extends SourceSummary {
  /** Absent if only the new statement reads it. */
  before?: Table;
  /** Absent if it has been dropped. */
  now?: Table;
  readers: Statement[];
  /** The present schema's records, read with the running statement's snapshot. */
  reading?: { writer: AvroSchema; reader: AvroSchema; comparison: AvroComparison };
  /** What Avro finds when the snapshot reads each later version. */
  avroFindings: Finding[];
  /** What stops a statement created now, with the number of the version that it cannot read. */
  unreadable: { version: number; finding: Finding }[];
}

export function sourceChanges(situation: Situation): SourceChange[] {
  const { old, running, next } = situation;
  const readers = new Map<string, { table: Table; statements: Statement[] }>();
  for (const statement of new Set([old, ...running])) {
    for (const table of sourceTables(statement)) {
      const entry = readers.get(table.name) ?? { table, statements: [] };
      entry.statements.push(statement);
      readers.set(table.name, entry);
    }
  }
  const read = [...readers.values()].map(({ table, statements }) =>
    change(table, statements, situation),
  );
  const added = (next ? sourceTables(next) : []).filter(({ name }) => !readers.has(name));
  return [
    ...read.filter(({ changed, readers: own }) => changed || own.includes(old)),
    ...added.map((table) => ({ ...change(table, [], situation), before: undefined })),
  ];
}

function change(before: Table, readers: Statement[], situation: Situation): SourceChange {
  const { catalog, topics, scenario } = situation;
  const table = before.name;
  const now = catalog.find(before.path);
  const known = { table, before, readers };
  if (now?.kind !== "table") {
    const fate = { changed: true, accepted: true, keepsRunning: false, bootstraps: false };
    return { ...known, ...fate, avroFindings: [], unreadable: [] };
  }

  const topic = before.schema && now.schema ? topics.find((it) => it.table === table) : undefined;
  const [reader, writer] = [schemaOf(before), schemaOf(now)];
  const schemas = topic?.schemas ?? [reader, writer];
  const snapshot = topic?.snapshot ?? 0;
  const compare = (written: AvroSchema, read: AvroSchema): AvroComparison =>
    // Numbered so that the reader is the older: a field that it does not know is then no loss.
    compareAvro(written, read, { path: table, versions: { reader: 1, writer: 2 } });

  const later = schemas.slice(snapshot + 1).map((schema) => compare(schema, reader));
  const avroFindings = readers.length > 0 ? later.flatMap(({ findings }) => findings) : [];
  const unreadable = schemas.slice(0, -1).flatMap((schema, index) => {
    const finding = compare(schema, writer).findings.find(({ risk }) => risk === "fails");
    return finding ? { version: index + 1, finding } : [];
  });
  const changed = schemas.slice(snapshot + 1).some((schema) => !schemasEqual(schema, reader));
  return {
    ...known,
    now,
    changed: changed || avroFindings.some(({ risk }) => risk !== "none"),
    accepted: !changed || isAccepted(scenario.mode, schemas.slice(0, -1), writer),
    keepsRunning: !avroFindings.some(({ risk }) => risk === "fails"),
    bootstraps: unreadable.length === 0,
    reading: { writer, reader, comparison: later.at(-1) ?? compare(writer, reader) },
    avroFindings,
    unreadable,
  };
}

function isAccepted(mode: Level, earlier: AvroSchema[], last: AvroSchema): boolean {
  if (mode === "NONE" || earlier.some((schema) => schemasEqual(schema, last))) return true;
  const reads = (reader: AvroSchema, writer: AvroSchema): boolean =>
    new Check().result(writer, reader).compatible;
  return (mode.endsWith("_TRANSITIVE") ? earlier : earlier.slice(-1)).every(
    (schema) =>
      (mode.startsWith("FORWARD") || reads(last, schema)) &&
      (mode.startsWith("BACKWARD") || reads(schema, last)),
  );
}
