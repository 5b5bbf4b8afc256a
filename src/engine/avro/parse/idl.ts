import { refuse } from "../../format/diagnostic";
import type { JsonNode } from "../../json/node";
import type { Source, SourceRange } from "../../format/source";
import { Budget } from "../budget";
import { isPrimitiveKind } from "../schema";
import type { SchemaDocument } from "./schema-document";
import { IdlTokens } from "./idl-tokens";
import type { ObjectNode, StringNode } from "./keys";

type Member = [key: string, value: JsonNode];

const LOGICAL_KEYWORDS = new Map<string, [base: string, logicalType: string]>([
  ["date", ["int", "date"]],
  ["time_ms", ["int", "time-millis"]],
  ["timestamp_ms", ["long", "timestamp-millis"]],
  ["local_timestamp_ms", ["long", "local-timestamp-millis"]],
  ["uuid", ["string", "uuid"]],
  ["decimal", ["bytes", "decimal"]],
]);

/** Reads Avro IDL into the JSON of an `.avsc`, each node with its range in the IDL. */
export function parseIdl(source: Source): SchemaDocument {
  return new IdlParser(new IdlTokens(source)).file();
}

class IdlParser {
  private readonly budget = new Budget();
  private readonly types: JsonNode[] = [];
  private namespace: StringNode | undefined;
  private main: JsonNode | undefined;

  constructor(private readonly tokens: IdlTokens) {}

  file(): SchemaDocument {
    const idl = this.tokens.range;
    while (!this.tokens.atEnd) this.declaration(false);
    return { types: this.types, main: this.main, namespace: this.namespace?.value, idl };
  }

  private declaration(inProtocol: boolean): void {
    const { tokens } = this;
    const start = tokens.range;
    const notes = [...this.doc(), ...this.annotations()];
    if (["record", "error", "enum", "fixed"].includes(tokens.next)) {
      this.types.push(this.namedType(notes, start));
    } else if (inProtocol || tokens.next === "import") {
      // Messages define no types, and what is imported comes as another file.
      tokens.skipStatement();
    } else if (tokens.skip("protocol")) {
      this.protocol(new Map(notes).get("namespace"));
    } else if (tokens.skip("namespace")) {
      this.namespace = tokens.name();
      tokens.expect(";");
    } else {
      if (!tokens.skip("schema")) tokens.unexpected("record");
      this.main = this.type();
      tokens.expect(";");
    }
  }

  private protocol(namespace: JsonNode | undefined): void {
    const name = this.tokens.name();
    const dot = name.value.lastIndexOf(".");
    if (namespace?.kind === "string") this.namespace = namespace;
    if (dot > 0) this.namespace = text(name.value.slice(0, dot), name.range);
    this.block(() => this.declaration(true));
  }

  private namedType(notes: Member[], start: SourceRange): JsonNode {
    const type = this.tokens.name();
    const name = this.tokens.name();
    const namespace: Member[] = this.namespace ? [["namespace", this.namespace]] : [];
    const body = this.body(type.value, name.range);
    const members: Member[] = [["type", type], ["name", name], ...namespace, ...notes, ...body];
    return object(members, this.tokens.since(start));
  }

  private body(kind: string, range: SourceRange): Member[] {
    const { tokens } = this;
    const items: JsonNode[] = [];
    if (kind === "fixed") {
      const size = this.parenthesised(() => tokens.value());
      tokens.expect(";");
      return [["size", size]];
    }
    if (kind !== "enum") {
      this.block(() => this.fields(items));
      return [["fields", { kind: "array", items, range }]];
    }
    this.list(() => {
      this.annotations();
      items.push(tokens.name());
    });
    const fallback: Member[] = tokens.skip("=") ? [["default", tokens.name()]] : [];
    tokens.skip(";");
    return [["symbols", { kind: "array", items, range }], ...fallback];
  }

  /** One statement, which may declare several fields of a type: `int a, b = 1;`. */
  private fields(into: JsonNode[]): void {
    const { tokens } = this;
    const start = tokens.range;
    const sharedDoc = this.doc();
    const type = this.type();
    const isOptional = tokens.endsOptional;
    do {
      const members = [...sharedDoc, ...this.doc(), ...this.annotations()];
      members.push(["name", tokens.name()]);
      const fallback = tokens.skip("=") ? tokens.value() : undefined;
      if (fallback) members.push(["default", fallback]);
      // `?` puts null second where the default is not null, so that the default stays valid.
      const isNullLast = isOptional && fallback && fallback.kind !== "null";
      const ordered =
        isNullLast && type.kind === "array" ? { ...type, items: type.items.toReversed() } : type;
      into.push(object([...members, ["type", ordered]], tokens.since(start)));
    } while (tokens.skip(","));
    tokens.expect(";");
  }

  private type(): JsonNode {
    const start = this.tokens.range;
    const annotations = this.annotations();
    const plain = this.budget.nested(start, () => this.plainType());
    const type = annotations.length > 0 ? annotate(plain, annotations) : plain;
    if (!this.tokens.skip("?")) return type;
    const range = this.tokens.since(start);
    return { kind: "array", items: [text("null", range), type], range };
  }

  private plainType(): JsonNode {
    const { tokens } = this;
    const keyword = tokens.next;
    const name = tokens.name();
    if (keyword === "union") {
      const items: JsonNode[] = [];
      this.list(() => items.push(this.type()));
      return { kind: "array", items, range: tokens.since(name.range) };
    }
    if (keyword === "array" || keyword === "map") {
      tokens.expect("<");
      const element: Member = [keyword === "array" ? "items" : "values", this.type()];
      tokens.expect(">");
      return object([["type", name], element], tokens.since(name.range));
    }
    const logical = LOGICAL_KEYWORDS.get(keyword);
    if (!logical) return name;
    const members: Member[] = [
      ["type", text(logical[0], name.range)],
      ["logicalType", text(logical[1], name.range)],
    ];
    if (keyword === "decimal") {
      this.parenthesised(() => {
        members.push(["precision", tokens.value()]);
        if (tokens.skip(",")) members.push(["scale", tokens.value()]);
      });
    }
    return object(members, tokens.since(name.range));
  }

  private doc(): Member[] {
    return this.tokens.doc ? [["doc", this.tokens.doc]] : [];
  }

  private annotations(): Member[] {
    const members: Member[] = [];
    while (this.tokens.skip("@")) {
      members.push([this.tokens.name().value, this.parenthesised(() => this.tokens.value())]);
    }
    return members;
  }

  private parenthesised<Result>(read: () => Result): Result {
    this.tokens.expect("(");
    const result = read();
    this.tokens.expect(")");
    return result;
  }

  private block(readItem: () => void): void {
    this.tokens.expect("{");
    while (!this.tokens.skip("}")) {
      if (this.tokens.atEnd) this.tokens.unexpected("}");
      readItem();
    }
  }

  private list(readItem: () => void): void {
    this.tokens.expect("{");
    if (this.tokens.skip("}")) return;
    do readItem();
    while (this.tokens.skip(","));
    this.tokens.expect("}");
  }
}

function annotate(type: JsonNode, annotations: Member[]): JsonNode {
  if (type.kind === "array") return type;
  if (type.kind === "string" && !isPrimitiveKind(type.value)) {
    refuse(type.range, "avro/annotated-reference", { name: type.value });
  }
  const own: Member[] = type.kind === "object" ? [...type.members] : [["type", type]];
  return object([...annotations, ...own], type.range);
}

function object(members: Member[], range: SourceRange): ObjectNode {
  return { kind: "object", members: new Map(members), range };
}

function text(value: string, range: SourceRange): StringNode {
  return { kind: "string", value, range };
}
