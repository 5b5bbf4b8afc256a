import type { FieldRow } from "../engine/format/field-map";
import { refOf, SIDES, type Side } from "./field-index";

/** A map with no more rows than this is never folded. */
const SHORT_MAP = 12;
/** A fold that hid fewer rows would save nothing worth a click. */
const SHORTEST_FOLD = 4;

/** One line of the map: a field, or a run of unchanged ones. */
export interface MapItem {
  /** Unique, and the same from one report to the next, for as long as the field keeps its path. */
  key: string;
  /** The field, or the first of the run. */
  row: FieldRow;
  /** Set on a fold: the sibling rows that it hides, and their number with all inside them. */
  fold?: { rows: FieldRow[]; size: number };
  depth: number;
  /** Its line in the old tree and in the new. Each side follows the order of its own source. */
  slots: Partial<Record<Side, number>>;
}

export interface MapLayout {
  /** In reading order, parents first. */
  items: MapItem[];
  /** The lines of the longer side. */
  height: number;
}

export interface FoldOptions {
  /** Rows that stay in view although they are unchanged. */
  pinned: ReadonlySet<FieldRow>;
  /** The keys of the folds that the user has opened. */
  opened: ReadonlySet<string>;
}

interface Node {
  item: MapItem;
  children: Node[];
}

export function layOutMap(root: FieldRow, options: FoldOptions): MapLayout {
  const tree = buildTree(root, options);
  const height = Math.max(...SIDES.map((side) => assignSlots(tree, side, 0)));
  const items: MapItem[] = [];
  const collect = ({ item, children }: Node): void => {
    items.push(item);
    children.forEach(collect);
  };
  collect(tree);
  return { items, height };
}

const SHOWN_OF_FIELD = ["name", "path", "type", "serializer"] as const;

/** A key moves the ranges of most rows, and changes the look of few. */
export function looksTheSame(a: MapItem, b: MapItem): boolean {
  const isSameEnd = (side: Side): boolean =>
    a.slots[side] === b.slots[side] &&
    SHOWN_OF_FIELD.every((key) => a.row[side]?.[key] === b.row[side]?.[key]);
  return (
    a.depth === b.depth &&
    a.fold?.size === b.fold?.size &&
    a.row.outcome === b.row.outcome &&
    a.row.risk === b.row.risk &&
    SIDES.every(isSameEnd)
  );
}

function keyOf(row: FieldRow): string {
  const { side, path } = refOf(row);
  return `${side}:${path}`;
}

/** Two rows can end at one path, as when two branches of a union are read as the same. */
function uniqueKeys(): (key: string) => string {
  const uses = new Map<string, number>();
  return (key) => {
    const earlier = uses.get(key) ?? 0;
    uses.set(key, earlier + 1);
    return earlier === 0 ? key : `${key} ${earlier}`;
  };
}

function buildTree(root: FieldRow, { pinned, opened }: FoldOptions): Node {
  const isQuiet = (row: FieldRow): boolean =>
    row.outcome === "kept" &&
    row.risk === "none" &&
    !pinned.has(row) &&
    row.children.every(isQuiet);
  const unique = uniqueKeys();

  function nodeOf(row: FieldRow, depth: number, mayFold: boolean): Node {
    const runs = runsOf(row.children, isQuiet);
    const children = runs.flatMap((run) => nodesOfRun(run, depth + 1, mayFold));
    return { item: { key: unique(keyOf(row)), row, depth, slots: {} }, children };
  }

  function nodesOfRun(rows: FieldRow[], depth: number, mayFold: boolean): Node[] {
    const [first] = rows;
    if (!first) return [];
    const size = mayFold && isQuiet(first) ? sizeOf(rows) : 0;
    if (size < SHORTEST_FOLD) return rows.map((row) => nodeOf(row, depth, mayFold));
    const key = unique(`fold:${keyOf(first)}`);
    if (opened.has(key)) return rows.map((row) => nodeOf(row, depth, false));
    return [{ item: { key, row: first, fold: { rows, size }, depth, slots: {} }, children: [] }];
  }

  // With nothing changed there is nothing to bring closer, and a fold would hide the whole picture.
  const hasChange = !root.children.every(isQuiet);
  return nodeOf(root, 0, hasChange && sizeOf([root]) > SHORT_MAP);
}

/** The number of these rows, with all inside them. */
function sizeOf(rows: FieldRow[]): number {
  return rows.reduce((sum, { children }) => sum + sizeOf(children), rows.length);
}

/** Neighbours that are all quiet form one run. Any other row is a run by itself. */
function runsOf(rows: FieldRow[], isQuiet: (row: FieldRow) => boolean): FieldRow[][] {
  const runs: FieldRow[][] = [];
  let open: FieldRow[] | undefined;
  for (const row of rows) {
    if (open && isQuiet(row)) open.push(row);
    else {
      runs.push([row]);
      open = isQuiet(row) ? runs.at(-1) : undefined;
    }
  }
  return runs;
}

/** Numbers the lines of one side from `first` on, and returns the next free number. */
function assignSlots({ item, children }: Node, side: Side, first: number): number {
  let next = first;
  if (item.row[side]) item.slots[side] = next++;
  if (children.length === 0) return next;
  for (const child of inSourceOrder(children, side)) next = assignSlots(child, side, next);
  return next;
}

function inSourceOrder(nodes: Node[], side: Side): Node[] {
  return nodes.toSorted((a, b) => {
    const first = a.item.row[side]?.range;
    const second = b.item.row[side]?.range;
    if (!first || !second) return Number(!first) - Number(!second);
    return first.fileIndex - second.fileIndex || first.start - second.start;
  });
}
