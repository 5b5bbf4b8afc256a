import { InputError, type Diagnostic } from "../format/diagnostic";
import type { Source } from "../format/source";
import type { JsonNode } from "./node";
import { JsonReader } from "./reader";

export type ParsedRecord = { node: JsonNode } | { problem: Diagnostic };

/**
 * Splits JSON Lines, one array, or pretty-printed values into records. A bad one does not hide the
 * others. `arrayIsRecord` is for types that are written as arrays: a lone one is then one record.
 */
export function* parseRecords(
  source: Source,
  arrayIsRecord: boolean,
  levelsEach = 1,
): Generator<ParsedRecord> {
  const reader = new JsonReader(source, levelsEach);
  const isList = !arrayIsRecord && isListOfRecords(reader);
  // A list is read item by item, so that a fault stays with its own record.
  if (isList) reader.skip("[");
  while (!reader.atEnd) {
    if (isList && reader.skip("]")) continue;
    yield readRecord(reader);
  }
}

/** Whether the text is one array, which may be cut off. The reader stays where it is. */
function isListOfRecords(reader: JsonReader): boolean {
  const { start } = reader.range;
  if (reader.text[start] !== "[") return false;
  reader.skipBrackets();
  reader.skip(",");
  // A record with a stray bracket closes the list early. Its real end is the text's last sign.
  const isClosedEarly =
    reader.text[reader.range.start] === "{" && reader.text.trimEnd().endsWith("]");
  const isList = reader.atEnd || isClosedEarly;
  reader.seek(start);
  return isList;
}

function readRecord(reader: JsonReader): ParsedRecord {
  const { start } = reader.range;
  try {
    const node = reader.value();
    reader.skip(",");
    return { node };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const next = nextRecordAfter(reader.text, start);
    reader.seek(next);
    return { problem: keepBefore(next, error.diagnostics[0], start) };
  }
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
