import { EITHER, ROW, TUPLE_PACKAGE } from "../../java/library";
import type { Program } from "../../java/program";
import { classType, type ClassType } from "../../jvm/types";
import type { Serializer, SerializerOf } from "./serializer";

// The serializers that hold others, each with the type that follows from its parts.

export function collectionOf(
  kind: "list" | "set",
  element: Serializer,
  nullable: boolean,
): Serializer {
  const className = kind === "list" ? "java.util.List" : "java.util.Set";
  return { kind, element, nullable, type: classType(className, [element.type]) };
}

export function mapOf(key: Serializer, value: Serializer, nullable: boolean): Serializer {
  const type = classType("java.util.Map", [key.type, value.type]);
  return { kind: "map", key, value, nullable, type };
}

export function arrayOf(element: Serializer, isFlat: boolean): Serializer {
  return { kind: "array", element, isFlat, type: { kind: "array", element: element.type } };
}

type CompositeKind = "tuple" | "row" | "either";

/** One of Flink's own classes whose fields go by position. */
export function compositeOf(
  kind: CompositeKind,
  parts: Serializer[],
  program: Program,
): SerializerOf<CompositeKind> & { type: ClassType } {
  const classNames = { tuple: `${TUPLE_PACKAGE}.Tuple${parts.length}`, row: ROW, either: EITHER };
  const className = classNames[kind];
  const args = parts.map(({ type }) => type);
  const type = classType(className, args);
  const fields = program
    .storedFields(type)
    .flatMap(({ field }, at) => (parts[at] ? { field, serializer: parts[at] } : []));
  return { kind, className, fields, type };
}
