// A type may have thousands of fields, of which the page shows some twenty. An excerpt is a report
// with those rows alone, and with their places in the whole map.
import { allRows } from "../engine";
import type { FieldRow } from "../engine/format/field-map";
import { FieldIndex, type FieldRef } from "./field-index";
import { findingsInView, type ValidReport } from "./listed-states";
import { isOnLines, itemOf, layOutMap } from "./map-layout";
import type { Lines, MapItem, MapLayout } from "./map-layout";

/** How many findings are listed until the user asks for more. */
export const FIRST_FINDINGS = 30;

/** Where the field map is scrolled to, and the keys of its open folds. */
export interface MapView {
  lines: Lines;
  opened: string[];
}

/** What the page shows at the moment of a key. */
export interface InView {
  /** Absent while another view is in front. */
  map?: MapView;
  /** The fields that are selected or pointed at. */
  lit: FieldRef[];
}

/** As plain data: a row is given by its place among the excerpt's rows, parents first. */
export type PackedMap = MapLayout<number>;

interface ReportExcerpt {
  report: ValidReport;
  map?: PackedMap;
}

export function excerptOf(report: ValidReport, inView: InView): ReportExcerpt {
  // A statement's map of columns has no window: it draws its ribbons between all rows.
  if (report.kind === "statement") return { report };

  const fields = new FieldIndex(report.fields);
  const findings = findingsInView(report);
  const lit = inView.lit.map((ref) => fields.rowOnEitherSide(ref));
  const layout = inView.map && layOutMap(fields, findings, inView.map.opened);
  const items = layout && inView.map ? itemsInView(layout, inView.map.lines, lit, fields) : [];
  const { root, places } = cutDownTo(fields.root, [
    ...lit,
    ...items.map(({ row }) => row),
    ...findings.slice(0, FIRST_FINDINGS).map((finding) => fields.rowOfFinding(finding)),
  ]);
  const map = layout && { ...layout, items: withRows(items, (row) => places.get(row)) };
  return { report: { ...report, fields: root }, map };
}

/** `fields` are those of the excerpt's report. */
export function unpackMap(map: PackedMap, fields: FieldIndex): MapLayout {
  return { ...map, items: withRows(map.items, (place) => fields.rows[place]) };
}

function itemsInView(
  { items, height }: MapLayout,
  [first, last]: Lines,
  lit: FieldRow[],
  fields: FieldIndex,
): MapItem[] {
  // A map that has become too short for these lines is scrolled back to its end.
  const lines: Lines = [Math.min(first, height - (last - first)), last];
  const litItems = lit.map((row) => itemOf(row, items, fields));
  return items.filter((item) => isOnLines(item, lines) || litItems.includes(item));
}

/** A copy of the tree with these rows and all that hold them, and the place in it of each original. */
function cutDownTo(
  whole: FieldRow,
  rows: FieldRow[],
): { root: FieldRow; places: Map<FieldRow | undefined, number> } {
  const wanted = new Set(rows);
  const originals = new Map<FieldRow, FieldRow>();
  function copiesOf(row: FieldRow): FieldRow[] {
    const children = row.children.flatMap(copiesOf);
    if (children.length === 0 && !wanted.has(row) && row !== whole) return [];
    const copy = { ...row, children };
    originals.set(copy, row);
    return [copy];
  }
  const [root = whole] = copiesOf(whole);
  return { root, places: new Map(allRows(root).map((copy, at) => [originals.get(copy), at])) };
}

/** The items with their rows in another form. A row that has none is left out. */
function withRows<From, To>(
  items: MapItem<From>[],
  convert: (row: From) => To | undefined,
): MapItem<To>[] {
  const converted = (rows: From[]): To[] => rows.map(convert).filter((row) => row !== undefined);
  return items.flatMap(({ row, fold, ...place }) => {
    const hidden = fold && { size: fold.size, rows: converted(fold.rows) };
    return converted([row]).map((own) => ({ ...place, row: own, fold: hidden }));
  });
}
