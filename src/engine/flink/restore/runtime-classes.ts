import { fieldPath } from "../../format/field-map";
import type { JavaValue } from "../../jvm/value";
import type { Code } from "../source/code";
import { subclassSerializer } from "../source/extraction";
import type { Serializer } from "../source/serializer";

/** The classes that stored values really have, where the declared types do not tell. */
export interface RuntimeClasses {
  /** Subclasses of a POJO, each with a path at which it is stored. */
  subclasses: Map<string, string>;
  /** Classes of the sources whose objects Kryo wrote, by the path at which it takes over. */
  underKryo: Map<string, Set<string>>;
}

export function runtimeClassesOf(
  serializer: Serializer,
  values: JavaValue[],
  code: Code,
): RuntimeClasses {
  const found: RuntimeClasses = { subclasses: new Map(), underKryo: new Map() };

  function visit(at: Serializer, value: JavaValue, path: string): void {
    if (at.kind === "kryo") {
      const names = found.underKryo.get(path) ?? new Set();
      found.underKryo.set(path, names);
      for (const name of classesWithin(value)) names.add(name);
    } else if ("element" in at && value?.kind === "sequence") {
      for (const item of value.items) visit(at.element, item, `${path}[]`);
    } else if (at.kind === "map" && value?.kind === "map") {
      for (const [key, entry] of value.entries) {
        visit(at.key, key, `${path}{key}`);
        visit(at.value, entry, `${path}{value}`);
      }
    } else if (
      at.kind === "pojo" &&
      value?.kind === "object" &&
      value.className !== at.javaClass.name
    ) {
      if (!found.subclasses.has(value.className)) found.subclasses.set(value.className, path);
      visit(subclassSerializer(value.className, code), value, path);
    } else if ("fields" in at && value?.kind === "object") {
      for (const { field, serializer: inner } of at.fields) {
        visit(inner, value.fields.get(field.name) ?? null, fieldPath(path, field.name));
      }
    }
  }

  for (const value of values) visit(serializer, value, "");
  return found;
}

/** The class of every object and enum constant in a value. */
export function classesWithin(value: JavaValue): string[] {
  switch (value?.kind) {
    case "enum":
    case "avro":
      return [value.className];
    case "object":
      return [value.className, ...[...value.fields.values()].flatMap(classesWithin)];
    case "sequence":
      return value.items.flatMap(classesWithin);
    case "map":
      return value.entries.flat().flatMap(classesWithin);
    default:
      return [];
  }
}
