import type { Level, VersionPair } from "../format/registry-scenario";
import type { History, Version } from "./history";

/** The pairs that decide a level's answer. Each has the last version on one side. */
export interface LevelPairs {
  /** Those that the registry asks Avro about. They decide the verdict. */
  checked: VersionPair[];
  /** Those that users count on under this level, checked or not. They decide the risk. */
  promised: VersionPair[];
}

export function pairsUnder(level: Level, history: History): LevelPairs {
  const { versions, last, identical } = history;
  const earlier = versions.slice(0, -1);
  const inGroup = earlier.filter(({ group }) => group === last.group);
  const checked = level === "NONE" || identical ? [] : pairsWith(last, inGroup, level);
  // A new group, a schema registered again and NONE all skip the check, but not the old records.
  const implied = pairsWith(last, earlier, level === "NONE" ? "BACKWARD" : level);
  return {
    checked,
    promised: [...implied, ...checked.filter((pair) => !includesPair(implied, pair))],
  };
}

export function includesPair(pairs: VersionPair[], { reader, writer }: VersionPair): boolean {
  return pairs.some((pair) => pair.reader === reader && pair.writer === writer);
}

export function isTransitive(level: Level): boolean {
  return level.endsWith("_TRANSITIVE");
}

/** Newest first, as the registry goes through them. */
function pairsWith(last: Version, earlier: Version[], level: Level): VersionPair[] {
  const others = isTransitive(level) ? earlier.toReversed() : earlier.slice(-1);
  return others.flatMap(({ index }) => [
    ...(level.startsWith("FORWARD") ? [] : [{ reader: last.index, writer: index }]),
    ...(level.startsWith("BACKWARD") ? [] : [{ reader: index, writer: last.index }]),
  ]);
}
