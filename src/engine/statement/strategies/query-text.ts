import { hasOffsets } from "../../sql/catalog/connector";
import { allColumns, readOptions, type View } from "../../sql/catalog/table";
import type { SqlNode } from "../../sql/parse/node";
import type { Scan } from "../../sql/query/context";
import { optionsHint } from "../../sql/query/scan";
import { quoteName, quoteOptions, quotePath } from "../../sql/quote";
import type { Write } from "../../sql/write";
import { distinct } from "../../util/distinct";
import { unusedName } from "../../util/unused-name";
import { SCAN_PREFIX } from "../start";

/** What to change in a query. All else stays as the user wrote it, comments included. */
export interface Rewrite {
  /** The start options that a table is to have, in place of those in its hint. */
  startOf: (scan: Scan) => [string, string][];
  /** Conditions to add to the WHERE of a SELECT. */
  filters?: Map<SqlNode, string[]>;
}

interface Edit {
  node: SqlNode;
  start: number;
  end: number;
  text: string;
}

/**
 * The query with its hints and filters. Flink takes a hint neither on a view nor on a window's
 * table, so those are spelled out in a WITH, where it does.
 */
export function queryText(write: Write, { startOf, filters = new Map() }: Rewrite): string {
  const { query, trace } = write;
  const edits: Edit[] = [];
  const entries: string[] = [];
  const taken = new Set<string>();
  for (const node of [query, ...trace.views.map(({ view }) => view.query)]) {
    node.visit((it) => it.isName && taken.add(it.value));
  }

  for (const scan of distinct(trace.scans, ({ node }) => node)) {
    if (!hasOffsets(scan.table)) continue;
    const start = startOf(scan);
    if (scan.node.kind === "Table") edits.push(...hintEdits(scan.node, start));
    else if (start.length > 0) {
      const name = unusedName(`${scan.table.name}_input`, taken);
      entries.push(`${quoteName(name)} AS (${indented(hintedSelect(scan, start, write))})`);
      edits.push(replacing(scan.node.get("Name"), quoteName(name)));
    }
  }
  for (const [select, conditions] of filters) edits.push(...filterEdits(select, conditions));

  if (edits.some(({ node }) => !holds(query, node))) {
    for (const { view, name } of trace.views) edits.push(replacing(name, quoteName(view.name)));
    for (const view of new Set(trace.views.map((use) => use.view)))
      entries.push(viewEntry(view, edits));
  }
  const text = edited(query, edits);
  if (entries.length === 0) return text;
  const rest = query.has("with") ? `,${text.slice("WITH".length)}` : `\n${text}`;
  return `WITH ${entries.join(",\n")}${rest}`;
}

function hintEdits(table: SqlNode, start: [string, string][]): Edit[] {
  const own = optionsHint(table);
  const given = readOptions(own);
  const kept = given.filter(([key]) => !key.startsWith(SCAN_PREFIX));
  if (start.length === 0 && kept.length === given.length) return [];
  const hint = table.find("Hint");
  const others = hint?.all("HintItem").flatMap((item) => (item === own ? [] : item.text));
  const text = hintText([...kept, ...start], others);
  const { end } = table.get("Name");
  return [{ node: table, start: end, end: hint?.end ?? end, text }];
}

function hintText(options: [string, string][], others: string[] = []): string {
  const own = options.length > 0 ? [`OPTIONS(\n  ${quoteOptions(options).join(",\n  ")}\n)`] : [];
  const items = [...others, ...own];
  return items.length > 0 ? ` /*+ ${items.join(", ")} */` : "";
}

/** `*` leaves out a virtual column such as `$rowtime`, which the window may need. */
function hintedSelect({ table, node }: Scan, start: [string, string][], { trace }: Write): string {
  const time = trace.windows.find((window) => holds(window.node, node))?.time.at(-1);
  const needed = allColumns(table).filter(({ name, kind }) => name === time && kind === "virtual");
  const list = ["*", ...needed.map(({ name }) => quoteName(name))].join(", ");
  return `SELECT ${list} FROM ${quotePath(node.get("Name").parts)}${hintText(start)}`;
}

function filterEdits(select: SqlNode, conditions: string[]): Edit[] {
  const inserting = (start: number, text: string): Edit => {
    return { node: select, start, end: start, text };
  };
  const all = conditions.join(" AND ");
  const own = select.find("Where")?.operand();
  if (!own) return [inserting(select.get("From").end, `\nWHERE ${all}`)];
  if (own.kind !== "Or") return [inserting(own.start, `${all}\n  AND `)];
  return [inserting(own.start, `${all}\n  AND (`), inserting(own.end, ")")];
}

function viewEntry({ name, columnList, query }: View, edits: Edit[]): string {
  const head = columnList ? `${quoteName(name)} ${columnList.text}` : quoteName(name);
  return `${head} AS (\n${edited(query, edits)}\n)`;
}

function replacing(node: SqlNode, text: string): Edit {
  return { node, start: node.start, end: node.end, text };
}

function holds(outer: SqlNode, inner: SqlNode): boolean {
  return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end;
}

/** The node's text with those of the edits that lie inside it. */
function edited(node: SqlNode, edits: Edit[]): string {
  const inside = edits.filter((edit) => holds(node, edit.node));
  let text = "";
  let done = node.start;
  for (const edit of inside.toSorted((a, b) => a.start - b.start)) {
    // A name in a WITH entry that is read twice is replaced twice.
    if (edit.start < done) continue;
    text += node.source.text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return text + node.source.text.slice(done, node.end);
}

function indented(text: string): string {
  return `\n  ${text.replaceAll("\n", "\n  ")}\n`;
}
