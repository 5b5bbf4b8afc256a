import { errorAt, refuse, warningAt, type Diagnostic } from "../../format/diagnostic";
import { excerptOf, type JsonNode } from "../../json/node";
import type { SourceRange } from "../../format/source";
import {
  isPrimitiveKind,
  labelOf,
  namespaceOf,
  NO_PROPS,
  type AvroSchema,
  type Field,
  type NamedSchema,
  type RecordSchema,
  type UnionSchema,
} from "../schema";
import * as keys from "./keys";
import type { Definitions } from "./named-types";

const ORDERS = ["ascending", "descending", "ignore"];
const JAVA_DOUBLE = /^[+-]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[dDfF]?)$/;
const OTHER_SPELLINGS = new Map([
  ["integer", "int"],
  ["bool", "boolean"],
  ["number", "double"],
  ["object", "record"],
]);

/** The second pass: turns JSON into types, and fills in the records that the first declared. */
export class SchemaBuilder {
  /** By full name. Of two definitions, the first. */
  readonly types = new Map<string, NamedSchema>();
  /** One error for each name that nothing defines, so that all missing files are named at once. */
  readonly undefinedNames = new Map<string, Diagnostic>();
  /** Names that a file uses above their definition. */
  readonly earlyUses = new Map<string, SourceRange>();
  private readonly reached = new Set<NamedSchema>();

  constructor(
    private readonly definitions: Definitions,
    private readonly warnings: Diagnostic[],
  ) {
    for (const schema of definitions.values()) {
      if (!this.types.has(schema.fullName)) this.types.set(schema.fullName, schema);
    }
  }

  build(node: JsonNode, namespace: string): AvroSchema {
    if (node.kind === "string") return this.reference(node, namespace);
    if (node.kind === "array") return this.union(node.items, node.range, namespace);
    if (node.kind !== "object") refuse(node.range, "avro/not-a-schema", { found: excerptOf(node) });

    const named = this.definitions.get(node);
    if (named) this.reached.add(named);
    if (named?.kind === "record") this.fill(named, node);
    if (named) return this.types.get(named.fullName) ?? named;

    const type = keys.required(node, "type", "schema");
    if (type.kind !== "string") refuse(type.range, "avro/nested-type", {});
    const kind = type.value;
    const base = { props: keys.propsOf(node, keys.SCHEMA_KEYS), range: node.range };
    if (isPrimitiveKind(kind)) return { kind, ...base };
    if (kind !== "array" && kind !== "map") return this.reference(type, namespace);
    const element = keys.required(node, kind === "array" ? "items" : "values", kind);
    return { kind, element: this.build(element, namespace), ...base };
  }

  private reference({ value: name, range }: keys.StringNode, namespace: string): AvroSchema {
    if (isPrimitiveKind(name)) return { kind: name, props: NO_PROPS, range };
    const fullName = keys.qualify(name, namespace);
    const candidates = [fullName, name].map((key) => this.types.get(key)).filter((it) => !!it);
    const earlier = candidates.find(
      (type) => this.reached.has(type) || !inSameFile(type.range, range),
    );
    if (earlier) return earlier;
    const [later] = candidates;
    if (later && !this.earlyUses.has(later.fullName)) this.earlyUses.set(later.fullName, range);
    if (later) return later;

    if (!this.undefinedNames.has(fullName)) {
      this.undefinedNames.set(fullName, this.whyUndefined(name, fullName, range));
    }
    // A stand-in, to get on to the next name: the parse is refused once all are known.
    return { kind: "fixed", size: 0, name, fullName, aliases: [], props: NO_PROPS, range };
  }

  private whyUndefined(name: string, fullName: string, range: SourceRange): Diagnostic {
    if (["record", "enum", "fixed", "array", "map"].includes(name)) {
      return errorAt(range, "avro/bare-complex-type", { name });
    }
    const lower = name.toLowerCase();
    const meant = isPrimitiveKind(lower) ? lower : OTHER_SPELLINGS.get(lower);
    if (meant) return errorAt(range, "avro/misspelled-type", { name, meant });
    return errorAt(range, "avro/undefined-name", { name: fullName });
  }

  private union(nodes: JsonNode[], range: SourceRange, namespace: string): UnionSchema {
    const indexes = new Map<string, number>();
    const branches = nodes.map((node, index) => {
      if (node.kind === "array") refuse(node.range, "avro/nested-union", {});
      const branch = this.build(node, namespace);
      const name = labelOf(branch);
      if (indexes.has(name)) refuse(node.range, "avro/duplicate-branch", { name });
      indexes.set(name, index);
      return branch;
    });
    return { kind: "union", branches, indexes, props: NO_PROPS, range };
  }

  private fill(record: RecordSchema, node: keys.ObjectNode): void {
    for (const fieldNode of keys.asList(keys.required(node, "fields", "record"), "fields")) {
      if (fieldNode.kind !== "object") keys.badKey(fieldNode, "fields", "objects");
      const field = this.field(fieldNode, record);
      const { name } = field;
      if (record.fieldsByName.has(name)) refuse(field.range, "avro/duplicate-field", { name });
      record.fields.push(field);
      record.fieldsByName.set(name, field);
    }
  }

  private field(node: keys.ObjectNode, record: RecordSchema): Field {
    const { value: name, range } = keys.asString(keys.required(node, "name", "field"), "name");
    const type = this.build(keys.required(node, "type", "field"), namespaceOf(record.fullName));
    const aliases = keys.asStrings(node.members.get("aliases"), "aliases");
    const misplaced = node.members.get("logicalType");
    if (misplaced && !type.props.has("logicalType")) {
      this.warnings.push(warningAt(misplaced.range, "avro/logical-type-on-field", { name }));
    }
    return {
      name: keys.checkName(name, range),
      position: record.fields.length,
      type,
      default: unquoteNumber(node.members.get("default"), type),
      aliases: aliases.length === 0 ? [] : [...new Set(aliases.map(({ value }) => value))],
      order: orderOf(node.members.get("order")),
      doc: keys.optionalText(node, "doc"),
      props: keys.propsOf(node, keys.FIELD_KEYS),
      range,
    };
  }
}

export function inSameFile(a: SourceRange, b: SourceRange): boolean {
  return a.input === b.input && a.fileIndex === b.fileIndex;
}

function orderOf(node: JsonNode | undefined): string {
  if (!node) return "ascending";
  const order = keys.asString(node, "order").value.toLowerCase();
  return ORDERS.includes(order) ? order : keys.badKey(node, "order", "order");
}

/** Directly on a float or a double, Java reads a quoted default as a number, `"NaN"` included. */
function unquoteNumber(node: JsonNode | undefined, type: AvroSchema): JsonNode | undefined {
  if (node?.kind !== "string" || (type.kind !== "float" && type.kind !== "double")) return node;
  const text = node.value.trim();
  if (!JAVA_DOUBLE.test(text)) return keys.badKey(node, "default", "number");
  const number = Number.parseFloat(text);
  const spelled = Object.is(number, -0) ? "-0" : String(number);
  return { kind: "number", text: spelled.replace(/^-?\d+$/, "$&.0"), range: node.range };
}
