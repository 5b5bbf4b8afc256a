import { viewAvroValue } from "../../avro";
import { viewText } from "../../format/value-view";
import { nodeToJson } from "../../json/node";
import { containerKind } from "../../jvm/jdk";
import type { JavaValue } from "../../jvm/value";
import { stringifyJson } from "../../util/json";
import type { ClassLoader } from "../savepoint/class-loader";

/** Objects that are now alike in every field become one element of a set, or one key of a map. */
export function merged<Item>(
  items: Item[],
  keyOf: (item: Item) => JavaValue,
  classes: ClassLoader,
): Item[] {
  const identityOf = (item: Item, index: number): string | number => {
    const key = keyOf(item);
    const hasEquals = key?.kind === "object" && classes.load(key.className)?.overridesHashCode;
    return hasEquals ? contentOf(key) : index;
  };
  return [...new Map(items.map((item, index) => [identityOf(item, index), item])).values()];
}

/** A text that is the same for two values with the same content. */
function contentOf(value: JavaValue): string {
  switch (value?.kind) {
    case "object":
      return `${value.className}(${[...value.fields.values()].map(contentOf).join()})`;
    case "sequence": {
      const items = value.items.map(contentOf);
      return `[${(containerKind(value.className) === "set" ? items.toSorted() : items).join()}]`;
    }
    case "map": {
      const entries = value.entries.map((entry) => entry.map(contentOf).join(":"));
      return `{${entries.toSorted().join()}}`;
    }
    case "avro":
      return viewText(viewAvroValue(value.schema, value.value, ""));
    case "verbatim":
      return stringifyJson(nodeToJson(value.node));
    default:
      return JSON.stringify(Object.values(value ?? {}).map(String));
  }
}
