import type { FieldRow } from "../../engine/format/field-map";
import type { StatementReport, StatementSummary } from "../../engine/format/statement-report";
import type { FieldIndex } from "../../display/field-index";

/** Past this, a side of the map ends in a count. */
const MOST_LINES = 400;

export interface ColumnLine {
  row: FieldRow;
  /** 0 for a table, 1 for its columns, and more inside a ROW. */
  depth: number;
}

export interface Link {
  from: FieldRow;
  to: FieldRow;
  /** Whether it belongs only to the statement that the map is not about. */
  isOther: boolean;
  copied: boolean;
}

export interface ColumnLayout {
  sources: ColumnLine[];
  sinks: ColumnLine[];
  links: Link[];
  /** The source rows that conditions, keys and orderings read. */
  deciding: Set<FieldRow>;
  hidden: number;
}

/** The map is about the new statement if there is one to switch to, and else about the running one. */
export function layOutColumns(
  report: StatementReport,
  fields: FieldIndex,
  isReplaced: boolean,
): ColumnLayout {
  const rowAt = (side: "old" | "new", path: string): FieldRow => fields.rowOf({ side, path });
  const links = new Map<FieldRow, Map<FieldRow, Link>>();
  const addLinks = (
    side: "old" | "new",
    summary: StatementSummary | undefined,
    isOther: boolean,
  ): void => {
    for (const { path, from: origins, copied } of summary?.sinks.flatMap(
      ({ columns }) => columns,
    ) ?? []) {
      const to = rowAt(side, path);
      const into = links.get(to) ?? new Map<FieldRow, Link>();
      links.set(to, into);
      for (const from of origins.map((origin) => rowAt(side, origin))) {
        if (!into.has(from)) into.set(from, { from, to, isOther, copied });
      }
    }
  };
  const [main, other] = isReplaced ? (["new", "old"] as const) : (["old", "new"] as const);
  addLinks(main, report[main], false);
  addLinks(other, report[other], true);

  const all = [...links.values()].flatMap((into) => [...into.values()]);
  const deciding = new Set(report[main]?.reads.map((path) => rowAt(main, path)));
  const used = new Set([...all.map(({ from }) => from), ...deciding]);
  const tables = fields.root.children.map((table) => linesOf(table, 0, used));
  const sources = tables.slice(0, report.sources.length).flat();
  const sinks = tables.slice(report.sources.length).flat();

  const cut = { sources: sources.slice(0, MOST_LINES), sinks: sinks.slice(0, MOST_LINES) };
  const shown = new Set([...cut.sources, ...cut.sinks].map(({ row }) => row));
  return {
    ...cut,
    links: all.filter(({ from, to }) => shown.has(from) && shown.has(to)),
    deciding,
    hidden: sources.length + sinks.length - shown.size,
  };
}

/** A field inside a ROW gets a line only if it is used by itself, or has changed. */
function linesOf(row: FieldRow, depth: number, used: Set<FieldRow>): ColumnLine[] {
  const isWhole = depth > 0 && (!row.old || !row.new);
  const inside = row.children.flatMap((child) => linesOf(child, depth + 1, used));
  const hasNews = row.outcome !== "kept" || row.risk !== "none";
  if (depth > 1 && !hasNews && !used.has(row) && inside.length === 0) return [];
  return [{ row, depth }, ...(isWhole ? inside.filter((line) => used.has(line.row)) : inside)];
}
