import type { Table } from "./table";

// What a table's options say about the system behind it.

const CLOUD = "confluent";
const CLOUD_FORMAT = "avro-registry";
const CHANGE_FORMATS = ["debezium", "canal", "maxwell", "ogg"];

/** Avro with the writer's schema in a registry: Confluent Cloud's formats, then open-source Flink's. */
const REGISTRY_AVRO = new Set([
  CLOUD_FORMAT,
  "avro-debezium-registry",
  "avro-confluent",
  "debezium-avro-confluent",
]);

/** Besides those whose names start with `confluent`. */
const CLOUD_CONNECTORS = new Set(
  "faker azureaisearch cosmosdb couchbase elastic mongodb pinecone rest s3vectors".split(" "),
);

export function connectorOf({ options }: Table): string {
  return options.get("connector") ?? CLOUD;
}

export function formatOf(table: Table): string | undefined {
  const given = table.options.get("value.format") ?? table.options.get("format");
  return given ?? (isCloudTopic(table) ? CLOUD_FORMAT : undefined);
}

/** Whether the table is a topic, and its columns are whatever Schema Registry has for it. */
export function isCloudTopic(table: Table): boolean {
  return connectorOf(table) === CLOUD;
}

export function isOpenSource(table: Table): boolean {
  const connector = connectorOf(table);
  return !connector.startsWith(CLOUD) && !CLOUD_CONNECTORS.has(connector);
}

export function isRegistryAvro(table: Table): boolean {
  return REGISTRY_AVRO.has(formatOf(table) ?? "");
}

/** Whether the `scan.startup` options can tell the table where to start. */
export function hasOffsets(table: Table): boolean {
  return isCloudTopic(table) || connectorOf(table) === "kafka";
}

export type ChangelogMode = "append" | "upsert" | "retract";

/** Confluent's rules, and those of the open-source connectors for DDL that names one. */
export function changelogMode(table: Table): ChangelogMode {
  const { options, primaryKey, retracts } = table;
  const mode = options.get("changelog.mode");
  if (mode === "append" || mode === "upsert" || mode === "retract") return mode;
  const connector = connectorOf(table);
  if (CHANGE_FORMATS.some((name) => formatOf(table)?.includes(name))) return "retract";
  if (connector.endsWith("-cdc")) return "retract";
  if (connector === "upsert-kafka") return "upsert";
  const isCompacted = options.get("kafka.cleanup-policy")?.includes("compact") ?? false;
  if (isCloudTopic(table) && (primaryKey || isCompacted)) return "upsert";
  return retracts ? "retract" : "append";
}

/** Of connectors other than Kafka's, we do not know what they take. */
export function takesOnlyInserts(table: Table): boolean {
  return hasOffsets(table) && changelogMode(table) === "append";
}
