import { warningAt, type Diagnostic } from "../format/diagnostic";
import { rangeIn, type Source, type SourceRange } from "../format/source";
import { agree } from "../sql/catalog/catalog";
import type { Table } from "../sql/catalog/table";
import { closestName } from "../sql/closest-name";

/** One table's entry in a stopped statement's `latestOffsets`. */
export interface TableOffsets {
  name: string;
  range: SourceRange;
  /** `partition:0,offset:23;…`. Absent if it is damaged, or skips or repeats a partition. */
  list?: string;
  negativePartitions: number[];
}

/** A name, and what YAML, JSON or Terraform puts between it and its list. */
const NAME = /(?<![\w.-])([\w.-]+)[`"'\\]*\s*[:=]\s*(?:[>|][+-]?\s*)?\\?["']?\s*(?=partition\s*:)/g;
/** A terminal wraps a line anywhere, even in a number, so a list may go on in any such line. */
const LINE_OF_A_LIST = /^[\dpartionfse:,;-]*$/;
const PARTITION = /^partition:(\d+),offset:(-?\d+)$/;

/** From a statement's status as YAML, JSON or Terraform. `tables` are those that it may name. */
export function readOffsets(
  source: Source | undefined,
  tables: Table[],
  warnings: Diagnostic[],
): TableOffsets[] {
  if (!source) return [];
  const names = [...source.text.matchAll(NAME)];
  if (names.length === 0) {
    warnings.push(warningAt(rangeIn(source, 0, source.text.length), "statement/bad-offsets", {}));
  }
  return names.map(({ 0: head, 1: name = "", index }, at) => {
    const range = rangeIn(source, index, index + name.length);
    const text = source.text.slice(index + head.length, names[at + 1]?.index);
    const entry = { name, range, ...readList(text) };
    if (entry.list === undefined)
      warnings.push(warningAt(range, "statement/bad-partitions", { name }));
    if (!tables.some((table) => offsetsOf(table, [entry]))) {
      const known = tables.map((table) => table.name);
      const suggestion = closestName(name, known);
      warnings.push(warningAt(range, "statement/offsets-unmatched", { name, suggestion }));
    }
    return entry;
  });
}

/** A status may name a table by its topic, or with its catalog and database. */
export function offsetsOf(table: Table, all: TableOffsets[]): TableOffsets | undefined {
  const own = [table.name, table.options.get("topic")];
  const path = table.path.join(".").split(".");
  const isQualified = ({ name }: TableOffsets): boolean =>
    name.endsWith(`.${table.name}`) && agree(name.split("."), path);
  return all.findLast(({ name }) => own.includes(name)) ?? all.findLast(isQualified);
}

/** `text` runs from the start of a list up to the next table's name. */
function readList(text: string): Pick<TableOffsets, "list" | "negativePartitions"> {
  const [unquoted = ""] = text.split(/["'}#]/, 1);
  const lines = unquoted.split(/[\r\n]+|\\n/).map((line) => line.replace(/[\s\\]/g, ""));
  const end = lines.findIndex((line) => !LINE_OF_A_LIST.test(line));
  const entries = (end === -1 ? lines : lines.slice(0, end))
    .join("")
    .split(/[;,]?(?=partition:)/)
    .map((entry) => entry.replace(/[;,]$/, ""));
  const parsed = entries.map((entry) => PARTITION.exec(entry));
  const partitions = parsed.map((match) => Number(match?.[1]));
  // Kafka numbers partitions from 0 without a gap, and one that is left out is read from its start.
  const isWhole =
    partitions.toSorted((a, b) => a - b).every((partition, index) => partition === index) &&
    partitions.length === text.replace(/[\s\\]/g, "").split("partition:").length - 1;
  return {
    list: isWhole ? entries.join(";") : undefined,
    negativePartitions: partitions.filter((_, index) => parsed[index]?.[2]?.startsWith("-")),
  };
}
