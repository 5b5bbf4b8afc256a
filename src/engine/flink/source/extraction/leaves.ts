import { TUPLE_PACKAGE } from "../../../java/library";
import { constantsOf, type JavaClass } from "../../../java/model";
import type { Program } from "../../../java/program";
import { isJdkClass } from "../../../jvm/jdk";
import { isPlainClass, simpleName, type ClassType, type JavaType } from "../../../jvm/types";
import { SCALARS } from "../../savepoint/bytes/scalars";
import { buildsItsSchema } from "../avro/embedded-schema";
import { collectionOf, mapOf } from "../containers";
import { namesOf, type PojoFlaw, type Serializer } from "../serializer";
import { InvalidType } from "./errors";
import type { Extractor } from "./extractor";

// The types whose fields extraction does not look at.

const LIST_TYPES = ["java.util.List", "java.util.Collection", "java.lang.Iterable"];
/** A class that implements one of these writes its own bytes. */
const SELF_WRITING = ["org.apache.flink.types.Value", "org.apache.hadoop.io.Writable"];

export function kryo(className: string, type: JavaType, flaws: PojoFlaw[] = []): Serializer {
  return { kind: "kryo", className, flaws, type };
}

export function kryoOfClass(javaClass: JavaClass, type: JavaType, flaws: PojoFlaw[]): Serializer {
  return { kind: "kryo", ...namesOf(javaClass), flaws, type };
}

/** A class that is not in the sources. `repeats` if extraction has passed through it already. */
export function libraryType(
  written: ClassType,
  type: JavaType,
  repeats: boolean,
  extraction: Extractor,
): Serializer {
  const className = written.name;
  const scalar = SCALARS.get(className);
  if (scalar && !scalar.onRequest) return { kind: "basic", className, type };
  if (className === `${TUPLE_PACKAGE}.Tuple`) {
    throw new InvalidType("Usage of class Tuple as a type is not allowed.");
  }
  if (!isJdkClass(className)) return { kind: "missing", className, type };
  const known = repeats ? undefined : collection(written, extraction);
  return known ? { ...known, type } : kryo(className, type);
}

function collection({ name, args }: ClassType, extraction: Extractor): Serializer | undefined {
  const [first, second] = args;
  const isKnown = extraction.code.release.knowsCollections && args.every(isPlainClass);
  if (!isKnown || !first) return undefined;
  if (name === "java.util.Map" && second)
    return mapOf(extraction.ofClass(first), extraction.ofClass(second), true);
  if (name === "java.util.Set") return collectionOf("set", extraction.ofClass(first), true);
  return LIST_TYPES.includes(name)
    ? collectionOf("list", extraction.ofClass(first), true)
    : undefined;
}

/** An enum, an interface, or a class that writes itself. */
export function wholeClass(
  javaClass: JavaClass,
  type: JavaType,
  program: Program,
): Serializer | undefined {
  if (javaClass.kind === "enum")
    return { kind: "enum", ...namesOf(javaClass), constants: constantsOf(javaClass), type };
  if (buildsItsSchema(javaClass)) return builtSchema(type, program);
  const supertypes = program.supertypeNames(javaClass.name);
  const selfWriting = SELF_WRITING.find((name) => supertypes.has(name));
  if (selfWriting)
    return { kind: "custom", expression: `implements ${simpleName(selfWriting)}`, type };
  return javaClass.kind === "interface" ? kryoOfClass(javaClass, type, []) : undefined;
}

/** An Avro class that makes its schema as it runs. Nothing for any other type. */
export function builtSchema(type: JavaType | undefined, program: Program): Serializer | undefined {
  const javaClass = type && program.classOf(type);
  if (!type || !javaClass || !buildsItsSchema(javaClass)) return undefined;
  return { kind: "custom", expression: `${simpleName(javaClass.name)}.SCHEMA$`, type };
}
