// What a scenario may choose from. They stand apart from its schema, so that a list of options loads no validator.

export const FORMATS = ["java", "avro"] as const;
export const BACKENDS = ["rocksdb", "heap"] as const;
export const AVRO_CLASSES = ["specific", "generic"] as const;
export const ROLES = [
  "value",
  "list",
  "map-value",
  "map-key",
  "key",
  "reducing",
  "aggregating",
  "operator-list",
  "broadcast-value",
] as const;

// prettier-ignore
export const FLINK_RELEASES = [
  "1.7", "1.8", "1.9", "1.10", "1.11", "1.12", "1.13", "1.14", "1.15", "1.16", "1.17", "1.18",
  "1.19", "1.20", "2.0", "2.1", "2.2", "2.3",
] as const;

type Release = (typeof FLINK_RELEASES)[number];

export const LAST_FLINK_1: Release = "1.20";
export const NEWEST_FLINK: Release = "2.3";

export const LEVELS = [
  "BACKWARD",
  "BACKWARD_TRANSITIVE",
  "FORWARD",
  "FORWARD_TRANSITIVE",
  "FULL",
  "FULL_TRANSITIVE",
  "NONE",
] as const;
