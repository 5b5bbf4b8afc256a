import { isNamed, typesWithin } from "../../avro";
import { isConcrete } from "../../java/model";
import { classType, simpleName } from "../../jvm/types";
import { pairOff } from "../../util/pair-off";
import { declaredState, type DeclaredState } from "./declared-state";
import { serializerOf } from "./extraction";
import { independentRoots, rootCandidates, stateOfType } from "./root-type";
import type { Side } from "./side";
import { TypeGraph } from "./type-graph";

/** Each root type of the old side with what it has become, likeliest first. */
export function rootPairs(before: Side, after: Side): { old: DeclaredState; new: DeclaredState }[] {
  const known = new Set(rootCandidates(before));
  const roots = everyRoot(before);
  const isRoot = new Set(roots);
  const newRoots = new Set(independentRoots(after));
  const news = rootCandidates(after).filter((name) => isRoot.has(name) || !known.has(name));
  // A type that is gone was more likely renamed to a new root than deleted.
  const pairs = pairOff(roots, news, [
    (name) => name,
    simpleName,
    (name, side) => (side === "old" || newRoots.has(name) ? "renamed" : undefined),
  ]);
  return pairs.flatMap(({ before: was, after: is }) => {
    const old = was && stateOfType(was, before, undefined);
    // A class for which Flink derives no serializer has never been a state.
    if (!old || old.underivable !== undefined) return [];
    return { old, new: is ? stateOfType(is, after, undefined) : deleted(was, after) };
  });
}

function deleted(name: string, { code, settings }: Side): DeclaredState {
  return declaredState(serializerOf(classType(name), code), code, settings.ttl ?? false, undefined);
}

/** The independent roots, and one of each circle of classes that only hold each other. */
function everyRoot(side: Side): string[] {
  const { program, schemas } = side.code;
  const graph = new TypeGraph(program, () => []);
  const covered = new Set<string>();
  const cover = (name: string): void => {
    for (const { name: held } of graph.explore(classType(name))) {
      const schema = schemas.get(held);
      const inSchema = schema ? [...typesWithin(schema)].filter(isNamed) : [];
      for (const { fullName } of inSchema) covered.add(fullName);
      if (!program.classes.has(held)) continue;
      for (const each of program.supertypeNames(held)) covered.add(each);
      for (const subclass of program.subclassesOf(held)) cover(subclass.name);
    }
  };
  const isAsked = (name: string): boolean => {
    const range = program.classes.get(name)?.range ?? schemas.get(name)?.range;
    return !range || !side.code.contextFiles?.has(range.fileIndex);
  };
  const roots = independentRoots(side).filter(isAsked);
  roots.forEach(cover);
  for (const name of rootCandidates(side).filter(isAsked)) {
    const javaClass = program.classes.get(name);
    const hasData = program.storedFields(classType(name)).length > 0;
    if (covered.has(name) || !hasData || !javaClass || javaClass.kind === "enum") continue;
    if (!isConcrete(javaClass)) continue;
    roots.push(name);
    cover(name);
  }
  return roots;
}
