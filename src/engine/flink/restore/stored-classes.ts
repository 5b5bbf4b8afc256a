import { classesWithin, type JavaValue } from "../../jvm/value";
import { partPath } from "../savepoint/snapshot";
import type { StoredValue } from "../savepoint/stored-value";
import type { Action } from "./action";
import type { RestoreTree } from "./tree";

/** The classes that stored values really have, where the serializers do not tell. */
export interface StoredClasses {
  /** Subclasses of a POJO, each with a path at which it is stored. */
  subclasses: Map<string, string>;
  /** The classes whose objects Kryo wrote, by the path at which it takes over. */
  underKryo: Map<string, Set<string>>;
}

export function storedClassesOf(tree: RestoreTree, values: StoredValue[]): StoredClasses {
  const found: StoredClasses = { subclasses: new Map(), underKryo: new Map() };

  function visit(action: Action, value: JavaValue, path: string): void {
    if (value === null || value.kind === "computed") return;
    if (action.saved.kind === "kryo") {
      const names = found.underKryo.get(path) ?? new Set();
      found.underKryo.set(path, names);
      for (const name of classesWithin(value)) names.add(name);
    } else if (action.kind === "pojo" && value.className !== action.saved.className) {
      if (!found.subclasses.has(value.className)) found.subclasses.set(value.className, path);
      const subclass = tree.subclass(value.className, path);
      // An inherited `@TypeInfo` factory gives a subclass its superclass's serializer once more.
      const isInherited = subclass?.kind === "pojo" && subclass.saved.className !== value.className;
      if (subclass && !isInherited) visit(subclass, value, path);
    } else {
      for (const part of action.parts) {
        for (const inner of valuesOf(part.name, value))
          visit(part, inner, partPath(path, part.name));
      }
    }
  }

  for (const { value } of values) visit(tree.root, value, "");
  return found;
}

function valuesOf(part: string, value: JavaValue): JavaValue[] {
  if (value?.kind === "sequence") return value.items;
  if (value?.kind === "map")
    return value.entries.map(([key, entry]) => (part === "{key}" ? key : entry));
  return value?.kind === "object" ? [value.fields.get(part) ?? null] : [];
}
