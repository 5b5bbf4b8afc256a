import { boxedName } from "../../jvm/types";
import { schemaOf } from "../savepoint/avro-snapshot";
import type { Witness } from "../source/values/sample";
import type { Comparison } from "./comparison";
import { isUnboxed } from "./findings/reading";
import { changedSubclasses } from "./findings/subclasses";
import { allPairs, type Pair } from "./pair";

/** The values that show the problems which not every record has. */
export function witnessesOf(comparison: Comparison): Witness[] {
  const pairs = allPairs(comparison.root);
  const nulls = comparison.before.isDrafted ? [] : pairs.filter(isUnboxed);
  return [
    ...pairs.flatMap(avroWitnesses),
    ...nulls.map(({ before: { path } }) => ({ path, value: null })),
    ...changedSubclasses(comparison).map(({ name, declared }) => ({
      path: declared.before.path,
      subclass: name,
    })),
  ];
}

function avroWitnesses({ action, before: { path, serializer } }: Pair): Witness[] {
  if (action.kind !== "avro" || !action.check) return [];
  const [className, schema] = [boxedName(serializer.type), schemaOf(action.saved)];
  return action.check
    .witnesses()
    .map((value) => ({ path, value: { kind: "avro", className, schema, value } }));
}
