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
  const candidates = removed
    .flatMap((from) => added.map((to) => ({ from, to, score: likeness(from, to, isOnlyEdit) })))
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

/** Neither the same type nor a shared word is enough alone: it takes 3 points to look renamed. */
function likeness(from: Unmatched, to: Unmatched, isOnlyEdit: boolean): number {
  const fromWords = wordsOf(from.name);
  const toWords = wordsOf(to.name);
  let score = 0;
  if (fromWords.join("") === toWords.join("")) score += 5;
  else if (fromWords.some((word) => toWords.includes(word))) score += 2;
  if (from.type === to.type) score += 2;
  if (from.position === to.position || isOnlyEdit) score += 1;
  return score;
}

/** The lower-case words of a name in camelCase or snake_case. */
export function wordsOf(name: string): string[] {
  return name
    .split(/[_$]+|(?<=[a-z\d])(?=[A-Z])/)
    .filter((word) => word !== "")
    .map((word) => word.toLowerCase());
}
