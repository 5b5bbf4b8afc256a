import type { Program } from "../../java/program";
import { containerKind } from "../../jvm/jdk";
import { isPrimitiveName, OBJECT, primitiveOf } from "../../jvm/types";
import { DATE_CLASSES, STRING } from "../../jvm/value";

const NUMBERS = ["byte", "short", "int", "long", "float", "double"];
const ENUM_SUPERTYPES = ["java.lang.Enum", "java.lang.Comparable", "java.io.Serializable"];

/** Whether an object of the class can stand for the target, as far as the sources show. */
export function isSubclass(className: string, target: string, program: Program): boolean {
  if (target === className || target === OBJECT.name) return true;
  if (className.endsWith("[]") && target.endsWith("[]")) {
    const element = className.slice(0, -"[]".length);
    return !isPrimitiveName(element) && isSubclass(element, target.slice(0, -"[]".length), program);
  }
  const javaClass = program.find(className);
  if (javaClass?.kind === "enum" && ENUM_SUPERTYPES.includes(target)) return true;
  if (javaClass?.kind === "record" && target === "java.lang.Record") return true;
  if (javaClass) {
    // Beyond a superclass that we cannot see, anything may be inherited.
    return program.supertypeNames(className).has(target) || !!program.unseenSuperclass(javaClass);
  }
  return jdkSupertypes(className).includes(target);
}

function jdkSupertypes(className: string): string[] {
  const common = ["java.io.Serializable", "java.lang.Comparable"];
  const collection = [...common, "java.util.Collection", "java.lang.Iterable"];
  const kind = containerKind(className);
  if (kind === "list") return [...collection, "java.util.List"];
  if (kind === "set") return [...collection, "java.util.Set"];
  if (kind === "map") return [...common, "java.util.Map"];
  if (className === STRING) return [...common, "java.lang.CharSequence"];
  if (DATE_CLASSES.includes(className)) return [...common, "java.util.Date"];
  const isNumber =
    NUMBERS.includes(primitiveOf(className) ?? "") || className.startsWith("java.math.");
  return isNumber ? [...common, "java.lang.Number"] : common;
}
