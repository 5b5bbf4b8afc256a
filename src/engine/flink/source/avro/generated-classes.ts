import {
  isNamed,
  type AvroSchema,
  type Field,
  type NamedSchema,
  type RecordSchema,
} from "../../../avro/schema";
import { meaningOf } from "../../../avro/meaning";
import { enumClass } from "../../../java/library";
import { emptyClass, generatedMethod, type JavaClass, type JavaField } from "../../../java/model";
import { boxedName, classType, OBJECT, type JavaType } from "../../../jvm/types";

// The classes that Avro's compiler generates with its default options, as far as Flink and Kryo
// look at them.

const LOGICAL_CLASSES = new Map([
  ["date", "java.time.LocalDate"],
  ["time", "java.time.LocalTime"],
  ["timestamp", "java.time.Instant"],
  ["local-timestamp", "java.time.LocalDateTime"],
  ["uuid", "java.util.UUID"],
]);

const JAVA_KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else
  enum extends false final finally float for goto if implements import instanceof int interface long
  native new null package private protected public return short static strictfp super switch
  synchronized this throw throws transient true try void volatile while`.split(/\s+/),
);

export function generatedClass(schema: NamedSchema): JavaClass {
  const { fullName, range } = schema;
  if (schema.kind === "enum") return { ...enumClass(fullName, schema.symbols), range };
  const javaClass = { ...emptyClass(fullName, "class"), range };
  javaClass.constructors.push(generatedMethod(javaClass, fullName, "public"));
  if (schema.kind === "fixed") return javaClass;

  for (const field of schema.fields) {
    // A public field stands for a private one whose accessors Flink finds.
    const access = hasPlainAccessors(field, schema) ? "public" : "private";
    const declared = generatedField(javaClass, field.name, javaTypeOf(field.type), access);
    javaClass.fields.push({ ...declared, range: field.range });
  }
  return javaClass;
}

/** A field of a class that has no source. */
export function generatedField(
  owner: JavaClass,
  name: string,
  type: JavaType,
  access = "public",
): JavaField {
  return { name, type, owner, modifiers: new Set([access]), annotations: [] };
}

/** The compiler puts a `$` in some accessors' names that it does not put in the field's. */
function hasPlainAccessors({ name }: Field, { fieldsByName }: RecordSchema): boolean {
  if (name.startsWith("_") || /^([sS]chema|[cC]lassSchema)$/.test(name)) return false;
  const lower = name.charAt(0).toLowerCase() + name.slice(1);
  const upper = name.charAt(0).toUpperCase() + name.slice(1);
  if (lower !== upper && fieldsByName.has(lower) && fieldsByName.has(upper)) return false;
  return name === lower || !JAVA_KEYWORDS.has(lower);
}

function javaTypeOf(schema: AvroSchema): JavaType {
  const logical =
    schema.props.has("logicalType") && LOGICAL_CLASSES.get(meaningOf(schema)?.kind ?? "");
  if (logical) return classType(logical);
  if (isNamed(schema)) return classType(schema.fullName);
  switch (schema.kind) {
    case "null":
      return classType("java.lang.Void");
    case "string":
      return stringClass(schema);
    case "bytes":
      return classType("java.nio.ByteBuffer");
    case "array":
      return classType("java.util.List", [boxed(schema.element)]);
    case "map":
      return classType("java.util.Map", [stringClass(schema), boxed(schema.element)]);
    case "union": {
      const [only, ...others] = schema.branches.filter(({ kind }) => kind !== "null");
      return only && others.length === 0 && schema.branches.length === 2 ? boxed(only) : OBJECT;
    }
    default:
      return { kind: "primitive", name: schema.kind };
  }
}

function boxed(schema: AvroSchema): JavaType {
  const type = javaTypeOf(schema);
  return type.kind === "primitive" ? classType(boxedName(type)) : type;
}

function stringClass({ props }: AvroSchema): JavaType {
  return classType(props.has("avro.java.string") ? "java.lang.String" : "java.lang.CharSequence");
}
