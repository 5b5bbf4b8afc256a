import type { Finding } from "../../../format/finding";
import { shortTypeText, simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { StoredClasses } from "../../restore/stored-classes";
import type { Comparison } from "../comparison";
import { placeOf, type Pair } from "../pair";
import { isUnboxed } from "./reading";

/** What a savepoint does not hold, and only the old source could settle. */
export function oldSourceFindings(comparison: Comparison, stored: StoredClasses): Finding[] {
  if (!comparison.before.isDrafted) return [];
  const { pairs } = comparison;
  const paths = pairs.filter(isUnboxed).map(({ before }) => before.path);
  return [
    ...pairs.flatMap((pair) => [
      ...underKryo(pair, comparison),
      ...ofSubclasses(pair, comparison, stored),
    ]),
    ...(paths.length > 0 ? [finding("pojo/nulls-not-checked", { path: "" }, { paths })] : []),
  ];
}

function underKryo(pair: Pair, { hazards: { kryo } }: Comparison): Finding[] {
  const {
    action,
    before: {
      path,
      serializer: { type },
    },
  } = pair;
  if (action.saved.kind !== "kryo" || action.fault) return [];
  if (!kryo.hidesContent(type) && kryo.layoutWithin(type).change === "same") return [];
  return [
    finding("type/old-source-needed", placeOf(pair), {
      path,
      types: [shortTypeText(type)],
      about: "kryo",
    }),
  ];
}

/** A snapshot has the old layout of a subclass only if the serializer had met it by then. */
function ofSubclasses(pair: Pair, { after, tree }: Comparison, stored: StoredClasses): Finding[] {
  const {
    action,
    before: { path },
  } = pair;
  if (action.kind !== "pojo" || action.fault) return [];
  const declared = after.program.subclassesOf(action.saved.className).map(({ name }) => name);
  const met = [...stored.subclasses].flatMap(([name, at]) => (at === path ? name : []));
  const types = [...new Set([...declared, ...met])]
    .filter((name) => !tree.remembered.has(name))
    .map(simpleName);
  return types.length > 0
    ? [finding("type/old-source-needed", placeOf(pair), { path, types, about: "subclass" })]
    : [];
}
