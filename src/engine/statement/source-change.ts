import { compareAvro, schemasEqual, type AvroComparison, type AvroSchema } from "../avro";
import { Check } from "../avro/resolve/check";
import type { Finding } from "../format/finding";
import type { Level } from "../format/registry-scenario";
import type { SourceSummary } from "../format/statement-report";
import { connectorOf, formatOf, isCloudTopic, isRegistryAvro } from "../sql/catalog/connector";
import type { Table } from "../sql/catalog/table";
import { schemaOf } from "../sql/catalog/to-avro";
import { sourceTables, type Statement } from "../sql/write";
import { atColumns } from "./column-paths";
import { isMigrated } from "./subjects";
import { haveOtherColumns } from "./table-differences";
import type { Upgrade } from "./upgrade";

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
  /** What a statement created now fails on or misreads, with the number of the version. */
  unreadable: { version: number; finding: Finding }[];
  /** The format or the connector that is not Avro in a registry, if the columns change under one. */
  otherFormat?: string;
  /** Whether migration rules stand between some versions, which were then not compared. */
  hasMigrationRules?: boolean;
}

/** Avro reads these without an error, and gives a value other than the one that was written. */
const MISREADINGS = new Set([
  "avro/decimal-scale-changed",
  "avro/decimal-precision-reduced",
  "avro/unit-changed",
  "avro/logical-type-changed",
  "avro/branch-misread",
]);

const UNHARMED = { accepted: true, keepsRunning: true, bootstraps: true };
const NO_FINDINGS = { avroFindings: [], unreadable: [] };

export function sourceChanges(upgrade: Upgrade): SourceChange[] {
  const { old, running, next } = upgrade;
  const readers = new Map<string, { table: Table; statements: Statement[] }>();
  for (const statement of new Set([old, ...running])) {
    for (const table of sourceTables(statement)) {
      const entry = readers.get(table.name) ?? { table, statements: [] };
      entry.statements.push(statement);
      readers.set(table.name, entry);
    }
  }
  const read = [...readers.values()].map(({ table, statements }) =>
    change(table, statements, upgrade),
  );
  const added = (next ? sourceTables(next) : []).filter(({ name }) => !readers.has(name));
  return [
    ...read.filter(({ changed, readers: own }) => changed || own.includes(old)),
    ...added.map((table) => ({ ...change(table, [], upgrade), before: undefined })),
  ];
}

function change(before: Table, readers: Statement[], upgrade: Upgrade): SourceChange {
  const now = upgrade.catalog.find(before.path);
  const known = { table: before.name, before, readers, ...NO_FINDINGS };
  if (now?.kind !== "table") {
    // Only in Confluent Cloud does DROP TABLE delete the data too.
    const keepsRunning = !isCloudTopic(before);
    return { ...known, changed: true, accepted: true, keepsRunning, bootstraps: false };
  }
  const other = [before, now].find((table) => !isRegistryAvro(table));
  if (!other) return { ...known, now, ...avroChange(before, now, readers.length > 0, upgrade) };

  const changed = formatOf(before) !== formatOf(now) || haveOtherColumns(before, now);
  if (!changed) return { ...known, now, ...UNHARMED, changed };
  const otherFormat = formatOf(other) ?? connectorOf(other);
  return { ...known, now, ...UNHARMED, changed, unchecked: true, otherFormat };
}

function avroChange(
  before: Table,
  now: Table,
  isRead: boolean,
  { topics, scenario }: Upgrade,
): Omit<SourceChange, "table" | "readers"> {
  const [reader, writer] = [schemaOf(before), schemaOf(now)];
  const subject = before.schema && now.schema && topics.find(({ table }) => table === before.name);
  const declared = { table: before.name, schemas: [reader, writer], snapshot: 0 };
  const topic = subject ?? { ...declared, groups: [], ruleModes: [] };
  const { schemas, snapshot, groups } = topic;
  const last = schemas.length - 1;
  const versions = schemas.map((schema, index) => ({ schema, index }));
  const compare = (written: AvroSchema, read: AvroSchema): AvroComparison =>
    // Numbered so that the reader is the older: a field that it does not know is then no loss.
    compareAvro(written, read, { path: before.name, versions: { reader: 1, writer: 2 } });

  const newer = versions.slice(snapshot + 1);
  const older = versions.slice(0, last);
  const comparedNewer = newer.filter(({ index }) => !isMigrated(topic, index, snapshot));
  const comparedOlder = older.filter(({ index }) => !isMigrated(topic, index, last));
  const hasMigrationRules =
    comparedNewer.length + comparedOlder.length < newer.length + older.length;

  const later = comparedNewer.map(({ schema }) => compare(schema, reader));
  const ofLater = later.flatMap(({ findings }) => findings);
  const avroFindings = isRead ? atColumns(before, ofLater) : [];
  const unreadable = comparedOlder.flatMap(({ schema, index }) =>
    atColumns(now, compare(schema, writer).findings)
      .filter(({ risk, rule }) => risk === "fails" || MISREADINGS.has(rule))
      .map((finding) => ({ version: index + 1, finding })),
  );
  const changed = newer.some(({ schema }) => !schemasEqual(schema, reader));
  const inGroup = schemas.slice(0, last).filter((_, index) => groups[index] === groups[last]);
  const reading = { writer, reader, comparison: later.at(-1) ?? compare(writer, reader) };
  return {
    changed: changed || hasMigrationRules || avroFindings.some(({ risk }) => risk !== "none"),
    accepted: !changed || isAccepted(scenario.mode, inGroup, writer),
    keepsRunning: !avroFindings.some(({ risk }) => risk === "fails"),
    bootstraps: unreadable.length === 0,
    unchecked: hasMigrationRules || undefined,
    hasMigrationRules,
    reading: isMigrated(topic, last, snapshot) ? undefined : reading,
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
