import { InputError } from "../../format/diagnostic";
import type { TextEdit } from "../../format/fix";
import { textOf, type JsonNode } from "../../json/node";
import { parseSchemaJson } from "../../avro/parse/schema-json";
import type { Source, SourceRange } from "../../format/source";
import { unlessThrown } from "../../util/attempt";
import { preorder } from "../../util/preorder";
import { afterComment, excerpt, indentAt, insert, replace, startsLine } from "../layout";

export type ObjectNode = JsonNode & { kind: "object" };
export type ArrayNode = JsonNode & { kind: "array" };

export function nameOf(node: ObjectNode): string {
  return textOf(node.members.get("name")) ?? "";
}

export function arrayIn(node: ObjectNode | undefined, key: string): ArrayNode | undefined {
  const member = node?.members.get(key);
  return member?.kind === "array" ? member : undefined;
}

/** A schema's JSON as it was typed, and edits to it that keep its layout and comments. */
export class SchemaDocument {
  /** Every object, parents first. */
  private readonly objects: ObjectNode[];

  private constructor(
    readonly source: Source,
    root: JsonNode,
  ) {
    this.objects = preorder(root, childrenOf).filter((node) => node.kind === "object");
  }

  /** Undefined for a text that is not JSON, such as IDL or Java. */
  static of(source: Source): SchemaDocument | undefined {
    return unlessThrown(InputError, () => new SchemaDocument(source, parseSchemaJson(source)));
  }

  /** The records, enums and fixed types that the text defines. */
  namedTypes(): ObjectNode[] {
    return this.objects.filter(({ members }) =>
      /^(record|error|enum|fixed)$/.test(textOf(members.get("type")) ?? ""),
    );
  }

  /** The innermost named type around a range. */
  typeAround(range: SourceRange): ObjectNode | undefined {
    return this.namedTypes().findLast((type) => contains(type, range));
  }

  /** The innermost field around a range, with its record. */
  fieldAround(range: SourceRange): { field: ObjectNode; record: ObjectNode } | undefined {
    const candidates = this.namedTypes().flatMap((record) =>
      (arrayIn(record, "fields")?.items ?? []).flatMap((field) =>
        field.kind === "object" && contains(field, range) ? [{ field, record }] : [],
      ),
    );
    return candidates.at(-1);
  }

  /** A node's text, with its later lines at another indent. */
  copy({ range }: JsonNode, indent = ""): string {
    return excerpt(this.source, range.start, range.end, indent);
  }

  indentOf({ range }: JsonNode): string {
    return indentAt(this.source, range.start);
  }

  replace({ range }: JsonNode, text: string): TextEdit[] {
    return [replace(this.source, range.start, range.end, text)];
  }

  setMember(object: ObjectNode, key: string, json: string): TextEdit[] {
    const existing = object.members.get(key);
    if (existing) return this.replace(existing, json);
    const values = [...object.members.values()];
    const [first] = values;
    const isTight = first !== undefined && this.source.text[first.range.start - 1] === ":";
    const isOnOwnLines =
      first !== undefined &&
      this.source.text.slice(object.range.start, first.range.start).includes("\n");
    const member = `"${key}":${isTight ? "" : " "}${json}`;
    return this.appendAfter(values.at(-1), member, isOnOwnLines, isTight);
  }

  /** `write` is given the indent that the item will have. */
  append(array: ArrayNode, write: (indent: string) => string): TextEdit[] {
    const last = array.items.at(-1);
    if (!last) return [insert(this.source, array.range.start + 1, write(this.indentOf(array)))];
    const isTight = this.source.text[last.range.start - 1] === ",";
    const isOnOwnLine = startsLine(this.source, last.range.start);
    return this.appendAfter(last, write(this.indentOf(last)), isOnOwnLine, isTight);
  }

  private appendAfter(
    last: JsonNode | undefined,
    text: string,
    isOnOwnLine: boolean,
    isTight: boolean,
  ): TextEdit[] {
    if (!last) return [];
    const { source } = this;
    const { end } = last.range;
    const lineEnd = afterComment(source, end);
    const separator = isOnOwnLine ? `\n${this.indentOf(last)}` : " ".repeat(isTight ? 0 : 1);
    // Where a comment ends the line, the comma goes before it and the new text after it.
    if (isOnOwnLine && lineEnd > end)
      return [insert(source, end, ","), insert(source, lineEnd, separator + text)];
    return [insert(source, end, `,${separator}${text}`)];
  }
}

function contains({ range }: JsonNode, inner: SourceRange): boolean {
  return range.start <= inner.start && inner.end <= range.end;
}

function childrenOf(node: JsonNode): JsonNode[] {
  if (node.kind === "object") return [...node.members.values()];
  return node.kind === "array" ? node.items : [];
}
