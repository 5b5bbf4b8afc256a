import type { Program } from "../../../java/program";
import { containerKind } from "../../../jvm/jdk";
import { OBJECT, upperBound, type JavaType } from "../../../jvm/types";

/** An `Optional` is shown and typed as its content, and a subclass of a collection as that. */
export function shownType(declared: JavaType, program: Program): JavaType {
  const type = upperBound(declared);
  if (type.kind !== "class") return type;
  if (containerKind(type.name) === "optional") return shownType(contentType(type), program);
  const base = program.boundLineage(type).at(-1);
  return base && containerKind(base.name) ? base : type;
}

/** The type of an array's or a collection's elements, or of a map's values. */
export function contentType(container: JavaType): JavaType {
  if (container.kind === "array") return container.element;
  return (container.kind === "class" && container.args.at(-1)) || OBJECT;
}

export function keyType(map: JavaType): JavaType {
  return (map.kind === "class" && map.args[0]) || OBJECT;
}

export function isByteArray(className: string): boolean {
  return className === "byte[]";
}

/** Whether the type's values are JSON arrays. */
export function isSequenceType(type: JavaType): boolean {
  if (type.kind !== "class") return type.kind === "array";
  const kind = containerKind(type.name);
  return kind === "list" || kind === "set";
}
