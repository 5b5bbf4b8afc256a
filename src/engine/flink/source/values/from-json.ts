import { readAvroValue } from "../../../avro";
import { latin1Bytes } from "../../../avro/values/text";
import { InputError, refuse } from "../../../format/diagnostic";
import { fieldPath } from "../../../format/field-map";
import { excerptOf, type JsonNode } from "../../../json/node";
import { parseJson } from "../../../json/reader";
import { constantsOf, isConcrete } from "../../../java/model";
import { containerKind } from "../../../jvm/jdk";
import { boxedName, classType, shortTypeText, type JavaType } from "../../../jvm/types";
import { byteArray, defaultValue, type JavaValue } from "../../../jvm/value";
import type { UserCode } from "../user-code";
import { contentType, isByteArray, isSequenceType, keyType, shownType } from "./content-types";
import { naturalScalar, SCALAR_READERS } from "./scalar-from-json";

type ObjectNode = JsonNode & { kind: "object" };

/** The object that a record's JSON describes. No constructor runs. Throws an `InputError`. */
export function valueFromJson(
  node: JsonNode,
  declared: JavaType,
  path: string,
  code: UserCode,
): JavaValue {
  const type = shownType(declared, code.program);
  const className = boxedName(type);
  const wrong = (expected = shortTypeText(type)): never =>
    refuse(node.range, "record/wrong-value", { path, expected, found: excerptOf(node) });
  if (node.kind === "null") return type.kind === "primitive" ? wrong() : null;

  const schema = code.schemas.get(className);
  if (schema && schema.kind !== "enum") {
    return { kind: "avro", className, schema, value: readAvroValue(schema, node, path) };
  }
  const readScalar = SCALAR_READERS.get(className);
  if (readScalar) return readScalar(node, className) ?? wrong();

  const javaClass = code.program.find(className);
  if (javaClass?.kind === "enum") {
    const names = constantsOf(javaClass);
    const isConstant = node.kind === "string" && names.includes(node.value);
    return isConstant
      ? { kind: "enum", className, name: node.value }
      : wrong(names.slice(0, 8).join(" | "));
  }
  if (isByteArray(className) && node.kind === "string")
    return bytesOf(node.value) ?? wrong("base64");
  if (isSequenceType(type)) {
    if (node.kind !== "array") return wrong();
    const items = node.items.map((item) =>
      valueFromJson(item, contentType(type), `${path}[]`, code),
    );
    return { kind: "sequence", className, items };
  }
  if (containerKind(className) === "map")
    return node.kind === "object" ? mapOf(node, type, path, code) : wrong();
  const named = node.kind === "object" ? namedClass(node) : undefined;
  // A savepoint may hold a subclass of which its snapshots know nothing.
  if (code.isDrafted && named && !code.program.has(named))
    return { kind: "verbatim", className: named, node };
  if (node.kind === "object" && (javaClass || code.program.find(named))) {
    return objectOf(node, type, path, code);
  }
  return javaClass ? wrong() : (naturalScalar(node) ?? { kind: "verbatim", className, node });
}

export function bytesOf(base64: string): JavaValue | undefined {
  if (!/^[A-Za-z\d+/]*={0,2}$/.test(base64)) return undefined;
  const digits = base64.replaceAll("=", "");
  return digits.length % 4 === 1 ? undefined : byteArray(latin1Bytes(atob(digits)));
}

function mapOf(node: ObjectNode, type: JavaType, path: string, code: UserCode): JavaValue {
  const entries = [...node.members].map(([key, value]): [JavaValue, JavaValue] => [
    keyOf({ kind: "string", value: key, range: value.range }, keyType(type), `${path}{key}`, code),
    valueFromJson(value, contentType(type), `${path}{value}`, code),
  ]);
  return { kind: "map", className: boxedName(type), entries };
}

/** A key that is an object is written as JSON inside the key's string. */
function keyOf(
  key: JsonNode & { kind: "string" },
  type: JavaType,
  path: string,
  code: UserCode,
): JavaValue {
  const isObject = code.program.classOf(type) !== undefined && key.value.startsWith("{");
  if (!isObject) return valueFromJson(key, type, path, code);
  try {
    return valueFromJson(parseJson({ ...key.range, name: "", text: key.value }), type, path, code);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError({ ...error.diagnostics[0], range: key.range });
  }
}

function namedClass(node: ObjectNode): string | undefined {
  const named = node.members.get("@class");
  return named?.kind === "string" ? named.value : undefined;
}

/** A field that is left out has Java's default, as most JSON writers leave out nulls. */
function objectOf(node: ObjectNode, declared: JavaType, path: string, code: UserCode): JavaValue {
  const { program } = code;
  const declaredName = boxedName(declared);
  const javaClass = program.find(namedClass(node) ?? declaredName);
  const fits =
    javaClass &&
    isConcrete(javaClass) &&
    (!program.find(declaredName) || program.supertypeNames(javaClass.name).has(declaredName));
  if (!fits) refuse(node.range, "state/needs-class", { path, type: shortTypeText(declared) });
  const className = javaClass.name;
  const type = className === declaredName ? declared : classType(className);
  const fields = new Map<string, JavaValue>();
  for (const { field, type: fieldType } of program.storedFields(type)) {
    const member = node.members.get(field.name);
    const at = fieldPath(path, field.name);
    const value = member ? valueFromJson(member, fieldType, at, code) : defaultValue(fieldType);
    fields.set(field.name, value);
  }
  // The fields of a superclass that we cannot see may have any names.
  if (!program.unseenSuperclass(javaClass)) {
    for (const [key, { range }] of node.members) {
      if (key !== "@class" && !fields.has(key))
        refuse(range, "record/unknown-field", { path: fieldPath(path, key) });
    }
  }
  return { kind: "object", className, fields };
}
