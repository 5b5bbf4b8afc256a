import type { Node } from "web-tree-sitter";
import { parseAvro, typesWithin, type AvroSchema, type ParsedAvro } from "../../../avro";
import { InputError } from "../../../format/diagnostic";
import type { Source, SourceRange } from "../../../format/source";
import type { JavaClass } from "../../../java/model";
import { ESCAPE, unescape } from "../../../java/run/literals";
import type { Site } from "../../../java/trace/traced";

/** The code that gives an Avro class its schema. */
export function schemaCodeOf({ fields }: JavaClass): Node | undefined {
  return fields.find(({ name }) => name === "SCHEMA$")?.initializer;
}

/** It is written by hand, and makes its schema as it runs, as with `SchemaBuilder`. */
export function buildsItsSchema(javaClass: JavaClass): boolean {
  return schemaCodeOf(javaClass) !== undefined && schemaLiteralsOf(javaClass).length === 0;
}

function schemaLiteralsOf(javaClass: JavaClass): Node[] {
  const literals = schemaCodeOf(javaClass)?.descendantsOfType("string_literal") ?? [];
  return /^"+\s*[{[]/.test(literals[0]?.text ?? "") ? literals : [];
}

/** The schema in a generated class's `SCHEMA$`, with ranges that point into the Java source. */
export function embeddedSchema(javaClass: JavaClass): ParsedAvro | undefined {
  const literals = schemaLiteralsOf(javaClass);
  if (literals.length === 0 || !javaClass.file) return undefined;

  // A long schema is cut into several strings, anywhere.
  let text = "";
  const offsets: number[] = [];
  for (const literal of literals) {
    const quotes = literal.text.startsWith('"""') ? 3 : 1;
    const inside = literal.text.slice(quotes, -quotes);
    for (const { 0: piece, index } of inside.matchAll(new RegExp(`${ESCAPE.source}|[^]`, "g"))) {
      text += unescape(piece);
      offsets.push(literal.startIndex + quotes + index);
    }
  }
  offsets.push(literals.at(-1)?.endIndex ?? 0);
  return parseAndMove({ ...javaClass.file.source, text }, offsets);
}

/** A schema that a job parses from a text. All its ranges are those of the call that parses it. */
export function schemaAt({ node, frame }: Site, text: string): AvroSchema {
  const offsets = Array.from({ length: text.length + 1 }, () => node.startIndex);
  return parseAndMove({ ...frame.scope.file.source, text }, offsets).first;
}

function parseAndMove(source: Source, offsets: number[]): ParsedAvro {
  const move = (ranges: (SourceRange | undefined)[]): void => {
    for (const range of new Set(ranges)) {
      if (range) Object.assign(range, { start: offsets[range.start], end: offsets[range.end] });
    }
  };
  try {
    const parsed = parseAvro([source]);
    const types = [...typesWithin(parsed.first)];
    const fields = types.flatMap((type) => (type.kind === "record" ? type.fields : []));
    const defaults = fields.flatMap((field) => field.default ?? []);
    move([...types, ...fields, ...defaults, ...parsed.warnings].map(({ range }) => range));
    return parsed;
  } catch (error) {
    if (error instanceof InputError) move(error.diagnostics.map(({ range }) => range));
    throw error;
  }
}
