/** A field that exists on one side only. */
export interface Unmatched {
  name: string;
  /** Equal for two fields of the same type. */
  type: string;
  /** Its place among the fields of its class or record, as declared. */
  position: number;
}

/** Every removed field is held against every added one, so the search is for edits of sane size. */
const MOST_PAIRS = 10_000;

/** Pairs removed with added fields where the two look like one field under a new name. */
export function guessRenames<Old extends Unmatched, New extends Unmatched>(
  removed: Old[],
  added: New[],
): Map<Old, New> {
  const renames = new Map<Old, New>();
  if (removed.length * added.length > MOST_PAIRS) return renames;

  const isOnlyEdit = removed.length === 1 && added.length === 1;
  const [removedTypes, addedTypes] = [soleTypes(removed), soleTypes(added)];
  const areAlone = (from: Old, to: New): boolean =>
    isOnlyEdit || (from.type === to.type && removedTypes.has(from.type) && addedTypes.has(to.type));
  const candidates = removed
    .flatMap((from) =>
      added.map((to) => ({ from, to, score: likeness(from, to, areAlone(from, to)) })),
    )
    .filter(({ score }) => score >= 3)
    .toSorted((a, b) => b.score - a.score);
  const taken = new Set<New>();
  for (const { from, to } of candidates) {
    if (renames.has(from) || taken.has(to)) continue;
    renames.set(from, to);
    taken.add(to);
  }
  return renames;
}

/** The types that only one of the fields has. */
function soleTypes(fields: Unmatched[]): Set<string> {
  const counts = new Map<string, number>();
  for (const { type } of fields) counts.set(type, (counts.get(type) ?? 0) + 1);
  return new Set([...counts.keys()].filter((type) => counts.get(type) === 1));
}

/** Neither the same type nor a shared word is enough alone: it takes 3 points to look renamed. */
function likeness(from: Unmatched, to: Unmatched, areAlone: boolean): number {
  const fromWords = wordsOf(from.name);
  const toWords = wordsOf(to.name);
  let score = 0;
  if (fromWords.join("") === toWords.join("")) score += 5;
  else if (fromWords.some((word) => toWords.includes(word))) score += 2;
  if (from.type === to.type) score += 2;
  if (from.position === to.position || areAlone) score += 1;
  return score;
}

/** The lower-case words of a name in camelCase or snake_case. */
export function wordsOf(name: string): string[] {
  return name
    .split(/[_$]+|(?<=[a-z\d])(?=[A-Z])/)
    .filter((word) => word !== "")
    .map((word) => word.toLowerCase());
}
