// What turns one piece of plain data into another. All that a patch leaves alone neither crosses to
// the page nor is built there again.
import { isPlain, isRangeIn, moved, shifted, type Plain, type Shift } from "./shift";

/** `undefined` changes nothing but what the shift moves. */
export type Patch =
  | undefined
  | { value: unknown }
  /** The parts of an object that differ. `keys` are all of the new one's, if it has others or another order. */
  | { parts: Record<string, Patch>; keys?: string[] }
  | { pieces: Piece[] };

/** A stretch of the new list: `count` items of the old one from `at` on, or one item patched. */
type Piece = { at: number; count: number } | { at: number; patch: Patch };

export function patchBetween(before: unknown, after: unknown, shift?: Shift): Patch {
  if (isSame(before, after, shift)) return undefined;
  if (Array.isArray(before) && Array.isArray(after))
    return { pieces: piecesOf(before, after, shift) };
  if (!isPlain(before) || !isPlain(after) || isRangeIn(shift, before)) return { value: after };
  const [keys, earlierKeys] = [Object.keys(after), Object.keys(before)];
  const parts = keys
    .map((key) => [key, patchBetween(ownPart(before, key), after[key], shift)] as const)
    .filter(([, patch]) => patch);
  return { parts: Object.fromEntries(parts), ...(!isSame(earlierKeys, keys) && { keys }) };
}

export function patched(before: unknown, patch: Patch, shift?: Shift): unknown {
  if (!patch) return shift ? shifted(before, shift) : before;
  if ("value" in patch) return patch.value;
  if ("parts" in patch) {
    const { parts, keys = Object.keys(before as Plain) } = patch;
    const partOf = (key: string): unknown =>
      patched(ownPart(before as Plain, key), ownPart(parts, key), shift);
    return Object.fromEntries(keys.map((key) => [key, partOf(key)]));
  }
  const items = before as unknown[];
  return patch.pieces.flatMap((piece) =>
    "count" in piece
      ? patched(items.slice(piece.at, piece.at + piece.count), undefined, shift)
      : [patched(items[piece.at], piece.patch, shift)],
  );
}

/** A user's field may be called `constructor`, which every object inherits. */
function ownPart<Part>(object: Record<string, Part>, key: string): Part | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** A key adds, removes or moves one row of a list, so an item is looked for only near its place. */
function piecesOf(before: unknown[], after: unknown[], shift?: Shift): Piece[] {
  const pieces: Piece[] = [];
  let next = 0;
  for (const [index, item] of after.entries()) {
    const fromEnd = before.length - after.length + index;
    const at = [next, next + 1, next - 1, fromEnd].find(
      (place) => place in before && isSame(before[place], item, shift),
    );
    const last = pieces.at(-1);
    if (at === undefined) pieces.push({ at: next, patch: patchBetween(before[next], item, shift) });
    else if (at === next && last && "count" in last) last.count++;
    else pieces.push({ at, count: 1 });
    next = (at ?? next) + 1;
  }
  return pieces;
}

/** Whether `before`, once shifted, is `after`. It runs on every value of a report, hence the bare loops. */
function isSame(before: unknown, after: unknown, shift?: Shift): boolean {
  if (Array.isArray(before)) {
    if (!Array.isArray(after) || before.length !== after.length) return false;
    for (let at = 0; at < before.length; at++)
      if (!isSame(before[at], after[at], shift)) return false;
    return true;
  }
  if (!isPlain(before) || !isPlain(after)) return Object.is(before, after);
  const now = shift && isRangeIn(shift, before) ? moved(before, shift) : before;
  const keys = Object.keys(after);
  let at = 0;
  for (const key in now)
    if (key !== keys[at++] || !isSame(now[key], after[key], shift)) return false;
  return at === keys.length;
}
