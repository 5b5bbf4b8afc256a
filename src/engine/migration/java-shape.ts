import { isConcrete, noArgConstructor, type JavaClass } from "../java/model";
import { freshFields } from "../java/run";
import { containerKind, isJdkClass } from "../jvm/jdk";
import { Thrown } from "../jvm/thrown";
import {
  boxedName,
  classType,
  shortTypeText,
  typeText,
  upperBound,
  type JavaType,
} from "../jvm/types";
import { defaultValue, STRING, type JavaValue } from "../jvm/value";
import type { UserCode } from "../flink/source/user-code";
import { contentType, keyType } from "../flink/source/values/content-types";
import { attempt } from "../util/attempt";
import { avroShape } from "./avro-shape";
import { BYTES, nonNull, once, type Shape, type ShapeField } from "./shape";

/** The JDK's types that objects of the user's own classes can hide in. */
const OPEN_TYPES =
  /^java\.\w+\.(Object|Serializable|Comparable|Cloneable|Enum|Record)$|\.(Entry|SimpleEntry|AtomicReference)$/;

/** Classes that are exported as another. */
const EXPORTED_AS = new Map([
  ["java.lang.CharSequence", STRING],
  ["java.nio.ByteBuffer", BYTES],
]);

export function javaShape(declared: JavaType, code: UserCode): Shape {
  const type = upperBound(declared);
  const name = boxedName(type);
  const base = { label: shortTypeText(declared), nullable: type.kind !== "primitive", type };
  const content = (): Shape => javaShape(contentType(type), code);
  if (type.kind === "array" && name !== BYTES) {
    return { ...base, kind: "sequence", container: "array", element: content() };
  }
  if (type.kind !== "class") return { ...base, kind: "scalar", className: name };

  const schema = code.schemas.get(name);
  if (schema && schema.kind !== "enum") return { ...avroShape(schema), ...base };
  const javaClass = code.program.find(name);
  if (javaClass?.kind === "enum") {
    return { ...base, kind: "enum", name, constants: javaClass.constants.map((one) => one.name) };
  }
  if (javaClass) return classShape(type, javaClass, code);
  if (!isJdkClass(name)) return { ...base, kind: "opaque", missing: name };
  if (OPEN_TYPES.test(name)) return { ...base, kind: "opaque" };

  const container = containerKind(name);
  switch (container) {
    case undefined:
      return { ...base, kind: "scalar", className: EXPORTED_AS.get(name) ?? name };
    case "optional":
      return { ...base, kind: "optional", content: content() };
    case "map": {
      const key = nonNull(javaShape(keyType(type), code));
      return { ...base, kind: "map", key, value: content() };
    }
    default:
      return { ...base, kind: "sequence", container, element: content() };
  }
}

function classShape(type: JavaType, javaClass: JavaClass, code: UserCode): Shape {
  const { name } = javaClass;
  const base = { label: shortTypeText(type), nullable: true, type };
  const own = isConcrete(javaClass) ? [objectShape(type, javaClass, code)] : [];
  const subclasses = code.program
    .subclassesOf(name)
    .filter(({ kind }) => kind !== "enum")
    .map((subclass) => objectShape(classType(subclass.name), subclass, code));
  if (subclasses.length === 0) return own[0] ?? { ...base, kind: "opaque" };

  const options = [...own, ...subclasses];
  const unseen = options.find(({ kind }) => kind === "opaque");
  return unseen ? { ...unseen, ...base } : { ...base, kind: "choice", name, options };
}

function objectShape(type: JavaType, javaClass: JavaClass, code: UserCode): Shape {
  const base = { label: shortTypeText(type), nullable: true, type };
  // Converting the fields that we see would silently drop the inherited ones.
  const unseen = code.program.unseenSuperclass(javaClass)?.name;
  if (unseen && unseen !== "java.lang.Record") {
    return { ...base, kind: "opaque", missing: isJdkClass(unseen) ? undefined : unseen };
  }
  const fields = once(() => fieldsOf(type, javaClass, code));
  return { ...base, kind: "object", name: javaClass.name, id: typeText(type), fields };
}

function fieldsOf(type: JavaType, javaClass: JavaClass, code: UserCode): ShapeField[] {
  const fresh = once(() => freshValues(javaClass, code));
  return code.program.storedFields(type).map(({ field: { name }, type: fieldType }) => ({
    name,
    aliases: [],
    shape: javaShape(fieldType, code),
    start: () => fresh().get(name) ?? defaultValue(fieldType),
  }));
}

function freshValues(javaClass: JavaClass, { program }: UserCode): Map<string, JavaValue> {
  if (javaClass.kind === "record" || !noArgConstructor(javaClass)) return new Map();
  const fresh = attempt(Thrown, () => freshFields(program, javaClass));
  if (!(fresh instanceof Thrown)) return fresh;
  const unknown: JavaValue = { kind: "computed", expression: fresh.message };
  return new Map(javaClass.fields.map(({ name }) => [name, unknown]));
}
