// What turns one piece of plain data into another. All that a patch leaves alone keeps its identity,
// so it neither crosses to the page nor is drawn again.

/** `undefined` changes nothing. */
export type Patch =
  | undefined
  | { value: unknown }
  /** Every key of the new object, in order. */
  | { entries: [key: string, patch: Patch][] }
  | { pieces: Piece[] };

/** A stretch of the new list: `count` items of the old one from `at` on, or one item patched. */
type Piece = { at: number; count: number } | { at: number; patch: Patch };

type Plain = Record<string, unknown>;

export function isPlain(value: unknown): value is Plain {
  return typeof value === "object" && value?.constructor === Object;
}

export function patchBetween(before: unknown, after: unknown): Patch {
  if (isSame(before, after)) return undefined;
  if (Array.isArray(before) && Array.isArray(after)) return { pieces: piecesOf(before, after) };
  if (!isPlain(before) || !isPlain(after)) return { value: after };
  return { entries: Object.keys(after).map((key) => [key, patchBetween(before[key], after[key])]) };
}

export function patched(before: unknown, patch: Patch): unknown {
  if (!patch) return before;
  if ("value" in patch) return patch.value;
  if ("entries" in patch) {
    const object = before as Plain;
    return Object.fromEntries(
      patch.entries.map(([key, part]) => [key, patched(object[key], part)]),
    );
  }
  const items = before as unknown[];
  return patch.pieces.flatMap((piece) =>
    "count" in piece
      ? items.slice(piece.at, piece.at + piece.count)
      : [patched(items[piece.at], piece.patch)],
  );
}

/** A key adds, removes or moves one row of a list, so an item is looked for only near its place. */
function piecesOf(before: unknown[], after: unknown[]): Piece[] {
  const pieces: Piece[] = [];
  let next = 0;
  for (const [index, item] of after.entries()) {
    const fromEnd = before.length - after.length + index;
    const at = [next, next + 1, next - 1, fromEnd].find(
      (place) => place in before && isSame(before[place], item),
    );
    const last = pieces.at(-1);
    if (at === undefined) pieces.push({ at: next, patch: patchBetween(before[next], item) });
    else if (at === next && last && "count" in last) last.count++;
    else pieces.push({ at, count: 1 });
    next = (at ?? next) + 1;
  }
  return pieces;
}

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  if (!isPlain(a) || !isPlain(b)) return false;
  const [keys, others] = [Object.keys(a), Object.keys(b)];
  return (
    keys.length === others.length &&
    keys.every((key, index) => key === others[index] && isSame(a[key], b[key]))
  );
}
