import { stringifyJson } from "../../util/json";
import { viewToJson } from "../../format/value-view";
import type { Program } from "../../java/program";
import { OBJECT } from "../../jvm/types";
import type { JavaValue } from "../../jvm/value";
import { hashCodeOf } from "../hazards/hash-code";
import { viewOf } from "../source/values/view";

/** Objects that are now alike in every field become one element of a set, or one key of a map. */
export function merged<Item>(
  items: Item[],
  keyOf: (item: Item) => JavaValue,
  program: Program,
): Item[] {
  const identityOf = (item: Item, index: number): string | number => {
    const key = keyOf(item);
    const javaClass = key?.kind === "object" ? program.find(key.className) : undefined;
    if (!javaClass || !hashCodeOf(javaClass, program)) return index;
    return stringifyJson(viewToJson(viewOf(key, OBJECT, "", program)));
  };
  return [...new Map(items.map((item, index) => [identityOf(item, index), item])).values()];
}
