import { InputError, type Diagnostic } from "../format/diagnostic";
import type { Source } from "../format/source";
import type { JsonNode } from "./node";
import { JsonReader } from "./reader";

export type ParsedRecord = { node: JsonNode } | { problem: Diagnostic };

/**
 * Splits JSON Lines, one array, or pretty-printed values into records. A bad one does not hide the
 * others. `arrayIsRecord` is for types that are written as arrays: a lone one is then one record.
 */
export function parseRecords(
  source: Source,
  arrayIsRecord: boolean,
  levelsEach = 1,
): ParsedRecord[] {
  const reader = new JsonReader(source, levelsEach);
  const start = reader.range.start;
  const records = readSequence(reader);
  const [first] = records;
  if (arrayIsRecord || !first || reader.text[start] !== "[") return records;

  if ("problem" in first) {
    // Item by item, so that the fault stays with its own record.
    reader.seek(start + 1);
    return readSequence(reader, "]");
  }
  const isLoneArray = records.length === 1;
  return isLoneArray && first.node.kind === "array"
    ? first.node.items.map((node) => ({ node }))
    : records;
}

function readSequence(reader: JsonReader, closing?: string): ParsedRecord[] {
  const records: ParsedRecord[] = [];
  while (!reader.atEnd) {
    if (closing && reader.skip(closing)) continue;
    const { start } = reader.range;
    try {
      records.push({ node: reader.value() });
      reader.skip(",");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const next = nextRecordAfter(reader.text, start);
      records.push({ problem: keepBefore(next, error.diagnostics[0], start) });
      reader.seek(next);
    }
  }
  return records;
}

/** The next line that is indented no deeper than the bad record, and does not just close it. */
function nextRecordAfter(text: string, start: number): number {
  const indent = start - text.lastIndexOf("\n", start) - 1;
  const lineStart = new RegExp(String.raw`\n[ \t]{0,${indent}}(?=[^\s\]}])`, "g");
  lineStart.lastIndex = start;
  return lineStart.exec(text)?.index ?? text.length;
}

/** A record that is cut off is noticed only in the next one, which is not at fault. */
function keepBefore(next: number, problem: Diagnostic, start: number): Diagnostic {
  if (!problem.range || problem.range.start < next) return problem;
  const range = { ...problem.range, start, end: next };
  return { ...problem, id: "json/unexpected-end", params: {}, range };
}
