import type { Citation } from "./rule";

const DOCS = "https://nightlies.apache.org/flink/flink-docs-release-2.2/docs/";
const SOURCE = "https://github.com/apache/flink/blob/release-2.2.0/";
const FAULT_TOLERANCE = "dev/datastream/fault-tolerance";
const TYPE_UTILS = "api/java/typeutils";

function flinkPage(title: string, path: string): Citation {
  return { title: `Flink: ${title}`, url: `${DOCS}${path}/` };
}

function flinkClass(path: string, module = "flink-core"): Citation {
  const name = path.slice(path.lastIndexOf("/") + 1);
  return {
    title: `Apache Flink: ${name}.java`,
    url: `${SOURCE}${module}/src/main/java/org/apache/flink/${path}.java`,
  };
}

export const EVOLUTION_PAGE = flinkPage(
  "State Schema Evolution",
  `${FAULT_TOLERANCE}/serialization/schema_evolution`,
);
export const TYPES_PAGE = flinkPage(
  "Data Types & Serialization",
  `${FAULT_TOLERANCE}/serialization/types_serialization`,
);
export const STATE_PAGE = flinkPage("Working with State", `${FAULT_TOLERANCE}/state`);
export const UPGRADING_PAGE = flinkPage(
  "Upgrading Applications and Flink Versions",
  "ops/upgrading",
);
export const SAVEPOINTS_PAGE = flinkPage(
  "Checkpoints vs. Savepoints",
  "ops/state/checkpoints_vs_savepoints",
);

export const TYPE_EXTRACTOR = flinkClass(`${TYPE_UTILS}/TypeExtractor`);
export const POJO_SERIALIZER = flinkClass(`${TYPE_UTILS}/runtime/PojoSerializer`);
export const POJO_SNAPSHOT = flinkClass(`${TYPE_UTILS}/runtime/PojoSerializerSnapshot`);
export const RECORD_BUILDER = flinkClass(`${TYPE_UTILS}/runtime/JavaRecordBuilderFactory`);
export const KRYO_SNAPSHOT = flinkClass(`${TYPE_UTILS}/runtime/kryo/KryoSerializerSnapshot`);
export const ENUM_SERIALIZER = flinkClass("api/common/typeutils/base/EnumSerializer");
export const AVRO_SERIALIZER = flinkClass(
  "formats/avro/typeutils/AvroSerializer",
  "flink-formats/flink-avro",
);
