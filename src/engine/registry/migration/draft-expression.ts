import {
  avroTypeName,
  defaultOf,
  isNamed,
  labelOf,
  missingSymbols,
  promotes,
  schemasEqual,
  viewAvroValue,
  type AvroSchema,
  type EnumSchema,
  type Field,
  type RecordSchema,
} from "../../avro";
import { viewText } from "../../format/value-view";
import { emptyJson, scalarExpression, todo } from "./draft-values";

/** The written field that a reader's field takes its value from, if any. */
export type SourceOf = (field: Field, writer: RecordSchema) => Field | undefined;

/** To JSONata4Java, the flags of a pattern are keywords too, and so is `_`. */
const KEYWORDS = new Set("and or in true false null function i m _".split(" "));

/** JSONata that turns Avro's JSON encoding under one schema into that under another. */
export function draftExpression(
  writer: AvroSchema,
  reader: AvroSchema,
  sourceOf: SourceOf,
): string {
  return new Drafter(sourceOf).convert("$", writer, reader);
}

class Drafter {
  /** The reader's records that are being written out, outermost first. */
  private readonly open: RecordSchema[] = [];
  private variables = 0;

  constructor(private readonly sourceOf: SourceOf) {}

  /** `value` is an expression for the written value. */
  convert(value: string, writer: AvroSchema, reader: AvroSchema): string {
    if (schemasEqual(writer, reader)) return value;
    if (writer.kind === "union") return this.fromUnion(value, writer.branches, reader);
    if (reader.kind === "union") {
      const branch = bestBranch(writer, reader.branches);
      if (!branch) return todo(emptyJson(reader), avroTypeName(writer));
      const inner = this.convert(value, writer, branch);
      return branch.kind === "null" ? "null" : `{ ${JSON.stringify(labelOf(branch))}: ${inner} }`;
    }
    if (writer.kind === "record" && reader.kind === "record") {
      return this.record(value, writer, reader);
    }
    if ("element" in writer && "element" in reader && writer.kind === reader.kind) {
      const item = `$v${++this.variables}`;
      const inner = this.convert(item, writer.element, reader.element);
      if (inner === item) return value;
      if (reader.kind === "map") return eachValue(value, item, inner, writer.element);
      if (reader.element.kind === "array") return eachList(value, item, inner);
      return `[${value}.(${item} := $; ${inner})]`;
    }
    if (writer.kind === "enum" && reader.kind === "enum") return symbols(value, writer, reader);
    return scalarExpression(value, writer, reader);
  }

  private fromUnion(value: string, branches: AvroSchema[], reader: AvroSchema): string {
    const nullsFirst = branches.toSorted(
      (a, b) => Number(b.kind === "null") - Number(a.kind === "null"),
    );
    const cases = nullsFirst.map((branch, index) => {
      const content = member(value, labelOf(branch));
      const result = this.convert(branch.kind === "null" ? "null" : content, branch, reader);
      if (index === branches.length - 1) return result;
      return `${branch.kind === "null" ? `${value} = null` : `$exists(${content})`} ? ${result}`;
    });
    return cases.length > 1 ? `(${cases.join(" : ")})` : (cases[0] ?? "null");
  }

  private record(value: string, writer: RecordSchema, reader: RecordSchema): string {
    if (this.open.includes(reader)) return todo(value, reader.name);
    this.open.push(reader);
    const indent = "  ".repeat(this.open.length);
    const lines = reader.fields.map((field) => {
      const source = this.sourceOf(field, writer);
      const expression = source
        ? this.convert(member(value, source.name), source.type, field.type)
        : fallback(field);
      return `${indent}${JSON.stringify(field.name)}: ${expression}`;
    });
    this.open.pop();
    return `{\n${lines.join(",\n")}\n${indent.slice(2)}}`;
  }
}

// JSONata4Java rounds a long that `$map` or `$each` hands to a function, and its `$reduce` cannot
// build a list. So these reach each item by a path, a key or an index.

/** Java looks up nothing where the value is an empty list, so a list is put in brackets again. */
function eachValue(map: string, item: string, inner: string, element: AvroSchema): string {
  const found = `$lookup(${item}Map, $)`;
  const value = element.kind === "array" ? `$append([], ${found})` : found;
  return `(${item}Map := ${map}; $merge([$keys(${item}Map).{ $: (${item} := ${value}; ${inner}) }]))`;
}

/** A path would flatten a list of lists, and `$map` unwraps a result of one item. */
function eachList(list: string, item: string, inner: string): string {
  const [all, at] = [`${item}List`, `${item}At`];
  const convert = `function($i) { (${item} := ${all}[$i]; ${inner}) }`;
  const results = `$count(${all}) = 1 ? [[${at}(0)]] : [$map([0..$count(${all}) - 1], ${at})]`;
  return `(${all} := ${list}; ${at} := ${convert}; ${results})`;
}

function member(value: string, name: string): string {
  const step = /^\w+$/.test(name) && !KEYWORDS.has(name) ? name : `\`${name}\``;
  return value === "$" ? step : `${value}.${step}`;
}

/** After a rule, no default applies by itself. */
function fallback(field: Field): string {
  const value = defaultOf(field);
  if (value === undefined) return todo(emptyJson(field.type), avroTypeName(field.type));
  return viewText(viewAvroValue(field.type, value, ""));
}

function bestBranch(writer: AvroSchema, branches: AvroSchema[]): AvroSchema | undefined {
  const sameKind = branches.filter(({ kind }) => kind === writer.kind);
  const namesake = sameKind.find(
    (type) =>
      !isNamed(type) ||
      (isNamed(writer) && (type.name === writer.name || type.aliases.includes(writer.fullName))),
  );
  const others = writer.kind === "null" ? [] : branches.filter(({ kind }) => kind !== "null");
  const sole = others.length === 1 ? others[0] : undefined;
  return namesake ?? branches.find((type) => promotes(writer, type)) ?? sole;
}

function symbols(value: string, writer: EnumSchema, reader: EnumSchema): string {
  const missing = missingSymbols(writer, reader);
  if (missing.length === 0) return value;
  const standIn = reader.default ? `"${reader.default}"` : todo(emptyJson(reader), reader.name);
  return `(${value} in ${JSON.stringify(missing)} ? ${standIn} : ${value})`;
}
