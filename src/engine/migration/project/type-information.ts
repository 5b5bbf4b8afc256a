import { isNamed } from "../../avro";
import { isPlainClass, type JavaType } from "../../jvm/types";
import type { UserCode } from "../../flink/source/user-code";
import { serializerOf } from "../../flink/source/extraction";
import type { Serializer } from "../../flink/source/serializer";
import { call, literal, type JavaFileWriter } from "./java-file";

const TYPE_INFO = "org.apache.flink.api.common.typeinfo";

/** The expression that makes Flink use this serializer, as the job's own descriptor does. */
export function typeInformation(
  serializer: Serializer,
  code: UserCode,
  file: JavaFileWriter,
): string {
  const { type } = serializer;
  if (serializer.kind === "avro" && serializer.avroClass === "generic") {
    const name = isNamed(serializer.schema) ? serializer.schema.fullName : "";
    const info = file.name("org.apache.flink.formats.avro.typeutils.GenericRecordAvroTypeInfo");
    return call(`new ${info}`, `AvroTypes.named(${literal(name)})`);
  }
  if (outline(serializer) === outline(serializerOf(type, code))) return derived(type, file);

  // The descriptor spells its type out, and means something other than what Flink would derive.
  const types = (method: string, ...args: string[]): string =>
    call(`${file.name(`${TYPE_INFO}.Types`)}.${method}`, ...args);
  const inner = (each: Serializer): string => typeInformation(each, code, file);
  switch (serializer.kind) {
    case "list":
    case "set":
      return types(serializer.kind.toUpperCase(), inner(serializer.element));
    case "map":
      return types("MAP", inner(serializer.key), inner(serializer.value));
    case "array":
      return types("OBJECT_ARRAY", inner(serializer.element));
    case "tuple":
      return types("TUPLE", ...serializer.fields.map((field) => inner(field.serializer)));
    case "pojo": {
      const map = file.name("java.util.Map");
      const entries = serializer.fields.map(({ field, serializer: each }) =>
        call(`${map}.entry`, literal(field.name), inner(each)),
      );
      return types("POJO", file.classLiteral(type), call(`${map}.ofEntries`, ...entries));
    }
    default:
      return serializer.kind === "kryo"
        ? types("GENERIC", file.classLiteral(type))
        : derived(type, file);
  }
}

function derived(type: JavaType, file: JavaFileWriter): string {
  const of = `${file.name(`${TYPE_INFO}.TypeInformation`)}.of`;
  if (isPlainClass(type) || !file.canName(type)) return call(of, file.classLiteral(type));
  return call(of, `new ${file.name(`${TYPE_INFO}.TypeHint`)}<${file.type(type)}>() {}`);
}

/** Equal for two serializers of one type that write the same bytes. */
function outline(serializer: Serializer): string {
  const flags = "nullable" in serializer && serializer.nullable ? "?" : "";
  return `${serializer.kind}${flags}(${partsOf(serializer).map(outline).join()})`;
}

function partsOf(serializer: Serializer): Serializer[] {
  if ("fields" in serializer) return serializer.fields.map((field) => field.serializer);
  if ("element" in serializer) return [serializer.element];
  return serializer.kind === "map" ? [serializer.key, serializer.value] : [];
}
