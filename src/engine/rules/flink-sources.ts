import type { Citation } from "./rule";

const DOCS = "https://nightlies.apache.org/flink/flink-docs-release-2.2/docs/";
const SOURCE = "https://github.com/apache/flink/blob/release-2.2.0/";
const SERIALIZATION = `${DOCS}dev/datastream/fault-tolerance/serialization/`;

export const EVOLUTION_PAGE: Citation = {
  title: "Flink: State Schema Evolution",
  url: `${SERIALIZATION}schema_evolution/`,
};

export const TYPES_PAGE: Citation = {
  title: "Flink: Data Types & Serialization",
  url: `${SERIALIZATION}types_serialization/`,
};

export const STATE_PAGE: Citation = {
  title: "Flink: Working with State",
  url: `${DOCS}dev/datastream/fault-tolerance/state/`,
};

export const UPGRADING_PAGE: Citation = {
  title: "Flink: Upgrading Applications and Flink Versions",
  url: `${DOCS}ops/upgrading/`,
};

export const SAVEPOINTS_PAGE: Citation = {
  title: "Flink: Checkpoints vs. Savepoints",
  url: `${DOCS}ops/state/checkpoints_vs_savepoints/`,
};

function flinkClass(module: string, path: string): Citation {
  const name = path.slice(path.lastIndexOf("/") + 1);
  return {
    title: `Apache Flink: ${name}.java`,
    url: `${SOURCE}${module}/src/main/java/org/apache/flink/${path}.java`,
  };
}

export const TYPE_EXTRACTOR = flinkClass("flink-core", "api/java/typeutils/TypeExtractor");
export const POJO_SERIALIZER = flinkClass(
  "flink-core",
  "api/java/typeutils/runtime/PojoSerializer",
);
export const POJO_SNAPSHOT = flinkClass(
  "flink-core",
  "api/java/typeutils/runtime/PojoSerializerSnapshot",
);
export const RECORD_BUILDER = flinkClass(
  "flink-core",
  "api/java/typeutils/runtime/JavaRecordBuilderFactory",
);
export const KRYO_SNAPSHOT = flinkClass(
  "flink-core",
  "api/java/typeutils/runtime/kryo/KryoSerializerSnapshot",
);
export const ENUM_SERIALIZER = flinkClass("flink-core", "api/common/typeutils/base/EnumSerializer");
export const AVRO_SERIALIZER = flinkClass(
  "flink-formats/flink-avro",
  "formats/avro/typeutils/AvroSerializer",
);
