import type { Scan } from "../../sql/query/context";
import { quoteNames, quoteOptions, quotePath } from "../../sql/quote";
import { STATEMENT_NAME } from "../../sql/session";
import type { Write } from "../../sql/write";
import { ALL_TABLES, OFFSETS_FROM, SCAN_PREFIX } from "../start";
import type { Replacement } from "./plan";

/** What a strategy has the user run. */
export interface Script {
  /** Tables to create first. */
  definitions?: string[];
  /** Statements that create a table and fill it. Each runs on its own. */
  creations?: string[];
  /** These run together, as one statement set if there are several. */
  inserts?: string[];
  properties?: [string, string][];
}

/** The whole SQL to copy: the new script's own DDL, its properties, and the statement. */
export function scriptText(script: Script, { old, next, setup }: Replacement): string {
  const { definitions = [], creations = [], inserts = [], properties = [] } = script;
  const isOwnChoice = (key: string): boolean =>
    key === STATEMENT_NAME || key === OFFSETS_FROM || key.startsWith(ALL_TABLES + SCAN_PREFIX);
  const kept = Array.from(next.properties, ([key, { value }]): [string, string] => [key, value]);
  const all = [...kept.filter(([key]) => !isOwnChoice(key)), ...properties];
  const statements = [...creations, ...together(inserts)];
  // The old statement keeps its name when it stops, and one name cannot go to several.
  const name =
    next.name === old.name && old.name !== undefined ? nextVersion(old.name, "-") : next.name;
  if (name !== undefined && statements.length === 1) all.unshift([STATEMENT_NAME, name]);

  const sets = quoteOptions(all)
    .map((pair) => `SET ${pair}`)
    .join(";\n");
  const blocks = [...setup.map(({ text }) => text), ...new Set(definitions), sets, ...statements];
  return blocks
    .filter((block) => block !== "")
    .map((block) => `${block};`)
    .join("\n\n");
}

/** An INSERT into another table, with the write's own OVERWRITE, hint and partition. */
export function insertText(
  { node }: Write,
  path: string[],
  columns: string[] | undefined,
  query: string,
): string {
  const own = ["Hint", "Partition"].flatMap((kind) => node.find(kind)?.text ?? []);
  const list = columns ? [`(${quoteNames(columns)})`] : [];
  const verb = node.has("overwrite") ? "INSERT OVERWRITE" : "INSERT INTO";
  return `${[verb, quotePath(path), ...own, ...list].join(" ")}\n${query}`;
}

function together(inserts: string[]): string[] {
  if (inserts.length < 2) return inserts;
  return [`EXECUTE STATEMENT SET\nBEGIN\n${inserts.map((it) => `${it};\n`).join("\n")}END`];
}

/** `orders_v1` becomes `orders_v2`, and `orders` does too. */
export function nextVersion(name: string, separator: string): string {
  const [, stem, number] = /^(.*(?:[_-]v|-))(\d{1,9})$/is.exec(name) ?? [];
  return number === undefined ? `${name}${separator}v2` : `${stem}${Number(number) + 1}`;
}

/** No start option, unless the table's own must be overruled. */
export function fromEarliest({ table }: Scan): [string, string][] {
  const key = `${SCAN_PREFIX}mode`;
  const earliest = "earliest-offset";
  return (table.options.get(key) ?? earliest) === earliest ? [] : [[key, earliest]];
}
