import type { Node } from "web-tree-sitter";
import { definitionOf, type Expression } from "../../../java/definitions";
import { TUPLE_PACKAGE } from "../../../java/library";
import { argumentsOf, childrenOf, dottedName, part, partText } from "../../../java/nodes";
import { constantText } from "../../../java/run";
import { typeName, type Scope } from "../../../java/scope";
import { textIn, valueOfPart, type Traced } from "../../../java/trace/traced";
import {
  boxedName,
  classType,
  OBJECT,
  primitiveOf,
  simpleName,
  type JavaType,
} from "../../../jvm/types";
import { STRING } from "../../../jvm/value";
import { SCALARS } from "../../savepoint/bytes/scalars";
import { schemaAt } from "../avro/embedded-schema";
import { arrayOf, collectionOf, compositeOf, mapOf } from "../containers";
import type { SerializedField, Serializer } from "../serializer";
import { InvalidType } from "./errors";
import type { Extractor } from "./extractor";
import { builtSchema, kryo } from "./leaves";
import { mapEntries } from "./map-entries";

export interface Reading {
  scope: Scope;
  extraction: Extractor;
  /** Inside a factory: the serializer that Flink hands it for a type parameter. */
  typeParameter?(name: string): Serializer | undefined;
  /** In a job: the value of the expression being read, whose parts may have come through parameters. */
  traced?: Traced;
  /** In a job: the serializer behind `stream.getType()`. */
  taken?: (value: Traced) => Serializer | undefined;
  depth?: number;
}

const DEEPEST = 32;

/** The serializer that an expression of type `TypeInformation` or `Class` stands for, if we see it. */
export function readTypeInformation(start: Node, outer: Reading): Serializer | undefined {
  const { node, scope, traced } = follow(start, outer);
  const reading = { ...outer, scope, traced, depth: (outer.depth ?? 0) + 1 };
  const taken = traced && reading.taken?.(traced);
  if (taken) return taken;
  if (reading.depth > DEEPEST) return undefined;
  switch (node.type) {
    case "class_literal":
      return reading.extraction.ofClass(scope.type(childrenOf(node)[0]));
    case "identifier":
    case "field_access":
      return constant(simpleName(dottedName(node).replace(/\.INSTANCE$/, "")));
    case "method_invocation":
      return build(partText(node, "name"), node, reading);
    case "object_creation_expression": {
      const name = simpleName(typeName(part(node, "type") ?? node));
      // A class of the sources is the user's own, whatever it is called.
      const isOwn = scope.program.classOf(scope.type(part(node, "type")))?.file !== undefined;
      return isOwn ? undefined : (constant(name) ?? build(name, node, reading));
    }
    default:
      return undefined;
  }
}

/** Where an expression's value is made: by the job's trace, or else by the declarations alone. */
function follow(start: Node, { traced, scope }: Reading): Expression & { traced?: Traced } {
  const value = traced && valueOfPart(traced, start);
  if (!value || !("node" in value)) return definitionOf({ node: start, scope });
  return { node: value.node, scope: value.frame.scope, traced: value };
}

/** `LongSerializer`, or `Types.BIG_DEC` and `BasicTypeInfo.INT_TYPE_INFO`, which are named as their serializers. */
function constant(name: string): Serializer | undefined {
  if (!/^[A-Z_]+$|Serializer$/.test(name)) return undefined;
  const stem = name
    .replace(/_TYPE_INFO$|Serializer$/, "")
    .replaceAll("_", "")
    .toUpperCase();
  const found = [...SCALARS].find(
    ([, { serializer }]) => serializer.toUpperCase() === `${stem}SERIALIZER`,
  );
  return found && { kind: "basic", className: found[0], type: classType(found[0]) };
}

/** `name` is the method that is called, or the class that is created. */
function build(name: string, node: Node, reading: Reading): Serializer | undefined {
  const args = argumentsOf(node);
  const [firstArg, secondArg] = args;
  const read = (arg: Node | undefined): Serializer | undefined =>
    arg && readTypeInformation(arg, reading);
  switch (name) {
    case "TypeHint": {
      const hint = reading.scope.type(part(node, "type"));
      return reading.extraction.ofHint((hint.kind === "class" && hint.args[0]) || OBJECT);
    }
    case "getTypeInfo":
    case "createSerializer":
      return read(part(node, "object")) ?? read(firstArg);
    case "of":
      return partText(node, "object").endsWith("TypeInformation") ? read(firstArg) : undefined;
    case "getForClass":
    case "createTypeInfo":
    case "ENUM":
    case "EnumTypeInfo":
    case "EnumSerializer":
      return read(firstArg);
    case "AvroTypeInfo":
      // It does not ask the class's `@TypeInfo`, whose factory is often the very one that makes it.
      return builtSchema(classIn(firstArg, reading), reading.scope.program) ?? read(firstArg);
    case "GenericRecordAvroTypeInfo":
      return genericRecord(reading);
    case "ROW_NAMED":
      return container("ROW", args.slice(1).map(read), reading);
    case "RowTypeInfo": {
      // Its types come one by one, or in an array before that of the names.
      const types = firstArg && part(follow(firstArg, reading).node, "value");
      return container("ROW", (types ? childrenOf(types) : args).map(read), reading);
    }
    case "get":
      return firstArg && reading.typeParameter?.(constantText(reading.scope, firstArg) ?? "");
    case "GENERIC":
    case "KryoSerializer":
    case "GenericTypeInfo": {
      const type = classIn(firstArg, reading);
      return type && kryo(boxedName(type), type);
    }
    case "POJO":
      return secondArg
        ? listedPojo(classIn(firstArg, reading), secondArg, reading)
        : onlyPojo(read(firstArg));
    default:
      return container(name, args.map(read), reading);
  }
}

function container(
  name: string,
  args: (Serializer | undefined)[],
  reading: Reading,
): Serializer | undefined {
  const parts = args.filter((each) => each !== undefined);
  const [first, second] = parts;
  if (!first || parts.length < args.length) return undefined;
  const { program } = reading.extraction.code;
  const nullable = name.startsWith("Nullable");
  switch (name.replace(/^Nullable|TypeInfo$|(?<=List|Map)Serializer$/g, "").toUpperCase()) {
    case "LIST":
      return collectionOf("list", first, nullable);
    case "SET":
      return collectionOf("set", first, nullable);
    case "MAP":
      return second && mapOf(first, second, nullable);
    case "OBJECT_ARRAY":
      return arrayOf(first, boxedName(first.type) === STRING);
    case "PRIMITIVE_ARRAY": {
      const primitive = primitiveOf(boxedName(first.type));
      const element: JavaType | undefined = primitive && { kind: "primitive", name: primitive };
      return element && reading.extraction.ofClass({ kind: "array", element });
    }
    case "ROW":
      return compositeOf("row", parts, program);
    case "EITHER":
      return compositeOf("either", parts, program);
    case "TUPLE":
      // A first argument that is a subclass of a tuple names the tuple, and is not an element of it.
      if (first.kind === "tuple" && !first.className.startsWith(TUPLE_PACKAGE))
        return second ? undefined : first;
      return compositeOf("tuple", parts, program);
    default:
      return undefined;
  }
}

/** The schema is a generated class's, or one that is parsed from a constant. */
function genericRecord({ traced, extraction }: Reading): Serializer | undefined {
  const [given] = traced?.kind === "opaque" ? traced.args : [];
  if (given?.kind !== "opaque") return undefined;
  const text = textIn(given.args[0]);
  const ofClass = [...extraction.code.schemas].find(
    ([name]) => simpleName(name) === given.className,
  );
  const schema = text === undefined ? ofClass?.[1] : schemaAt(given, text);
  if (schema?.kind !== "record") return undefined;
  return { kind: "avro", schema, avroClass: "generic", type: classType(schema.fullName) };
}

function classIn(start: Node | undefined, reading: Reading): JavaType | undefined {
  const found = start && follow(start, reading);
  return found?.node.type === "class_literal"
    ? found.scope.type(childrenOf(found.node)[0])
    : undefined;
}

function onlyPojo(serializer: Serializer | undefined): Serializer | undefined {
  const mayBePojo = !serializer || ["pojo", "missing", "custom"].includes(serializer.kind);
  if (!mayBePojo) throw new InvalidType("POJO type expected but was: GenericType");
  return serializer;
}

/** `Types.POJO(Order.class, fields)` takes the listed fields as they are, with no POJO test. */
function listedPojo(
  type: JavaType | undefined,
  map: Node,
  reading: Reading,
): Serializer | undefined {
  const { program } = reading.extraction.code;
  const javaClass = type && program.classOf(type);
  const entries = mapEntries({ node: map, scope: reading.scope });
  if (!type || !javaClass || !entries) return undefined;

  const fields: SerializedField[] = [];
  for (const { field, type: bound } of program.storedFields(type)) {
    const entry = entries.get(field.name);
    if (!entry) continue;
    const serializer = readTypeInformation(entry.node, { ...reading, scope: entry.scope });
    if (!serializer) return undefined;
    fields.push({ field, serializer: { ...serializer, type: bound } });
  }
  if (fields.length < entries.size) throw new InvalidType("Field could not be accessed.");
  return { kind: "pojo", javaClass, fields, type };
}
