import { groupBy } from "../../util/group-by";
import { memoized } from "../../util/memo";
import type { UserCode } from "./user-code";

/** Words that many unrelated packages and artifacts share. */
const COMMON_WORDS = new Set(
  "com org net io java apache github flink api core common commons util utils client".split(" "),
);

/**
 * The library, as `group:artifact`, that may hold this class and whose version the build changes.
 * No jar is opened, so a class belongs to the libraries that share most words with its package. One
 * that shares none with any came in through another, and then any change of version counts.
 */
export function changedLibraryOf(
  className: string,
  before: UserCode,
  after: UserCode,
): string | undefined {
  const [olds, news] = [versionsOf(before), versionsOf(after)];
  const changed = [...olds].flatMap(([name, was]) => (news.get(name) === was ? [] : name));
  if (changed.length === 0) return undefined;

  const words = wordsOf(className.replace(/\.\p{Lu}.*/u, ""));
  const shared = (library: string): number =>
    [...wordsOf(library)].filter((word) => words.has(word)).length;
  const most = Math.max(...[...olds.keys()].map(shared));
  if (most > 0) return changed.find((library) => shared(library) === most);
  const isFlinks = className.startsWith("org.apache.flink.");
  return isFlinks ? undefined : changed.find((library) => news.has(library));
}

const versionsOf = memoized(({ libraries = [] }: UserCode): Map<string, string> => {
  const byName = groupBy(libraries, (each) => each.slice(0, each.lastIndexOf(":")));
  return new Map([...byName].map(([name, all]) => [name, all.toSorted().join()]));
});

function wordsOf(name: string): Set<string> {
  return new Set(name.split(/[^a-z]+/).filter((word) => word !== "" && !COMMON_WORDS.has(word)));
}
