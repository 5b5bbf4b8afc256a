// What turns one piece of plain data into another. All that a patch leaves alone neither crosses to
// the page nor is built there again.
import { isPlain, isRangeIn, moved, shifted, type Plain, type Shift } from "./shift";

/** `undefined` changes nothing but what the shift moves. */
export type Patch =
  | undefined
  | { value: unknown }
  /** Every key of the new object, in order. */
  | { entries: [key: string, patch: Patch][] }
  | { pieces: Piece[] };

/** A stretch of the new list: `count` items of the old one from `at` on, or one item patched. */
type Piece = { at: number; count: number } | { at: number; patch: Patch };

export function patchBetween(before: unknown, after: unknown, shift?: Shift): Patch {
  if (isSame(before, after, shift)) return undefined;
  if (Array.isArray(before) && Array.isArray(after))
    return { pieces: piecesOf(before, after, shift) };
  if (!isPlain(before) || !isPlain(after) || isRangeIn(shift, before)) return { value: after };
  const keys = Object.keys(after);
  return { entries: keys.map((key) => [key, patchBetween(before[key], after[key], shift)]) };
}

export function patched(before: unknown, patch: Patch, shift?: Shift): unknown {
  if (!patch) return shift ? shifted(before, shift) : before;
  if ("value" in patch) return patch.value;
  if ("entries" in patch) {
    const object = before as Plain;
    return Object.fromEntries(
      patch.entries.map(([key, part]) => [key, patched(object[key], part, shift)]),
    );
  }
  const items = before as unknown[];
  return patch.pieces.flatMap((piece) =>
    "count" in piece
      ? patched(items.slice(piece.at, piece.at + piece.count), undefined, shift)
      : [patched(items[piece.at], piece.patch, shift)],
  );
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
