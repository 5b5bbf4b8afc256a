import type { FieldRow } from "../engine/format/field-map";
import type { Finding } from "../engine/format/finding";
import { refOf, SIDES, type FieldIndex, type Side } from "./field-index";

/** A map with no more rows than this is never folded. */
const SHORT_MAP = 12;
/** A fold that hid fewer rows would save nothing worth a click. */
const SHORTEST_FOLD = 4;

/** One line of the map: a field, or a run of unchanged ones. */
export interface MapItem<Row = FieldRow> {
  /** Unique, and the same from one report to the next, for as long as the field keeps its path. */
  key: string;
  /** Its place in reading order, from 0. */
  index: number;
  /** The field, or the first of the run. */
  row: Row;
  /** Set on a fold: the sibling rows that it hides, and their number with all inside them. */
  fold?: { rows: Row[]; size: number };
  depth: number;
  /** Its line in the old tree and in the new. Each side follows the order of its own source. */
  slots: Partial<Record<Side, number>>;
}

export interface MapLayout<Row = FieldRow> {
  /** In reading order, parents first. An excerpt has only some of them. */
  items: MapItem<Row>[];
  /** How many items the whole map has. */
  count: number;
  /** The lines of the longer side. */
  height: number;
}

/** A stretch of the map, both ends included. */
export type Lines = [first: number, last: number];

interface Node {
  item: MapItem;
  children: Node[];
}

/** A row with a finding is never folded away. `opened` has the keys of the folds that are open. */
export function layOutMap(fields: FieldIndex, findings: Finding[], opened: string[]): MapLayout {
  const tree = buildTree(fields.root, notableRows(fields, findings), new Set(opened));
  const height = Math.max(...SIDES.map((side) => assignSlots(tree, side, 0)));
  const items: MapItem[] = [];
  const collect = ({ item, children }: Node): void => {
    item.index = items.push(item) - 1;
    children.forEach(collect);
  };
  collect(tree);
  return { items, count: items.length, height };
}

export function isOnLines({ slots }: MapItem, [first, last]: Lines): boolean {
  return [slots.old, slots.new].some((slot) => slot !== undefined && slot >= first && slot <= last);
}

/** The line that shows a row: its own, or the fold that hides it. */
export function itemOf(row: FieldRow, items: MapItem[], fields: FieldIndex): MapItem | undefined {
  return items.find((item) =>
    item.fold ? item.fold.rows.some((hidden) => fields.isWithin(row, hidden)) : item.row === row,
  );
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

/** The rows that have changed or have a finding, and all that hold one. */
function notableRows(fields: FieldIndex, findings: Finding[]): Set<FieldRow> {
  const notable = new Set(findings.map((finding) => fields.rowOfFinding(finding)));
  for (const row of fields.rows.toReversed()) {
    const hasNews = row.outcome !== "kept" || row.risk !== "none";
    if (hasNews || row.children.some((child) => notable.has(child))) notable.add(row);
  }
  return notable;
}

function buildTree(root: FieldRow, notable: Set<FieldRow>, opened: Set<string>): Node {
  const isQuiet = (row: FieldRow): boolean => !notable.has(row);
  const unique = uniqueKeys();

  function nodeOf(row: FieldRow, depth: number, mayFold: boolean): Node {
    const runs = runsOf(row.children, isQuiet);
    const children = runs.flatMap((run) => nodesOfRun(run, depth + 1, mayFold));
    return { item: { key: unique(keyOf(row)), index: 0, row, depth, slots: {} }, children };
  }

  function nodesOfRun(rows: FieldRow[], depth: number, mayFold: boolean): Node[] {
    const [first] = rows;
    if (!first) return [];
    const size = mayFold && isQuiet(first) ? sizeOf(rows) : 0;
    if (size < SHORTEST_FOLD) return rows.map((row) => nodeOf(row, depth, mayFold));
    const key = unique(`fold:${keyOf(first)}`);
    if (opened.has(key)) return rows.map((row) => nodeOf(row, depth, false));
    const item = { key, index: 0, row: first, fold: { rows, size }, depth, slots: {} };
    return [{ item, children: [] }];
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
