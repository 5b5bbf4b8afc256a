import { errorAt, InputError, warningAt, type Diagnostic } from "../../format/diagnostic";
import { fieldPath } from "../../format/field-map";
import { excerptOf, type JsonNode } from "../../json/node";
import { LIMITS } from "../../format/limits";
import { memoized } from "../../util/memo";
import { branchPath, elementPath } from "../paths";
import { defaultOf } from "../defaults";
import { isNamed, type AvroSchema, type RecordSchema, type UnionSchema } from "../schema";
import { avroTypeName } from "../type-name";
import { javaMembers } from "./java-members";
import { scalarFromJson, truncatedInteger } from "./scalar-from-json";
import type { AvroValue, MapValue } from "./value";

/**
 * - `java`: Avro's JSON encoding and nothing else, as Java's `JsonDecoder` takes it.
 * - `plain`: also bare union values, omitted defaults and readable logical types.
 * - `tolerant`: also what loses something, with a warning: unknown keys, a fraction in an integer.
 */
type Dialect = "java" | "plain" | "tolerant";

export type JsonReading = { value: AvroValue; warnings: Diagnostic[] } | { problem: Diagnostic };

/** A value as people write it: plain or union-wrapped. Throws an `InputError` naming the field. */
export function readAvroValue(schema: AvroSchema, node: JsonNode, path: string): AvroValue {
  const reading = readPlainJson(schema, node, path);
  if ("problem" in reading) throw new InputError(reading.problem);
  return reading.value;
}

/** Tolerance comes second, so that a union takes the branch that fits without loss. */
export function readPlainJson(schema: AvroSchema, node: JsonNode, path: string): JsonReading {
  const reading = readJson(new ValueReader("plain"), schema, node, path);
  if ("value" in reading) return reading;
  return readJson(new ValueReader("tolerant"), schema, node, path);
}

/** `numerals` are strings that stand for numbers which a double could not carry. */
export function readJavaJson(
  schema: AvroSchema,
  node: JsonNode,
  numerals: ReadonlySet<string>,
): JsonReading {
  return readJson(new ValueReader("java", numerals), schema, node, "");
}

function readJson(
  reader: ValueReader,
  schema: AvroSchema,
  node: JsonNode,
  path: string,
): JsonReading {
  const value = reader.read(schema, node, path);
  return value instanceof Misfit ? value : { value, warnings: reader.warnings };
}

/** Returned rather than thrown, because trying a union's branches makes it the common case. */
class Misfit {
  constructor(readonly problem: Diagnostic) {}
}

type Attempt = AvroValue | Misfit;

class ValueReader {
  readonly warnings: Diagnostic[] = [];
  private depth = 0;
  /** Java's decoder finishes an object only when it reads on, so the last may have any keys. */
  private unfinished: Misfit | undefined;
  /** Without this, nested unions of records would be tried in every combination. */
  private readonly unions = new Map<JsonNode, Map<UnionSchema, Attempt>>();

  constructor(
    private readonly dialect: Dialect,
    private readonly numerals?: ReadonlySet<string>,
  ) {}

  read(schema: AvroSchema, node: JsonNode, path: string): Attempt {
    if (this.unfinished) return this.unfinished;
    if (schema.kind === "union") return this.rememberedUnion(schema, node, path);
    if (this.depth > LIMITS.depth) {
      return new Misfit(errorAt(node.range, "limit/depth", { limit: LIMITS.depth }));
    }
    this.depth++;
    const attempt = this.plain(schema, node, path);
    this.depth--;
    return ("element" in schema && this.unfinished) || attempt;
  }

  private plain(schema: AvroSchema, node: JsonNode, path: string): Attempt {
    if (schema.kind === "record" && node.kind === "object") return this.record(schema, node, path);
    if (schema.kind === "array" && node.kind === "array") {
      return each(node.items, (item) => this.read(schema.element, item, elementPath(path, schema)));
    }
    if (schema.kind === "map" && node.kind === "object") {
      const entries: MapValue = new Map();
      for (const [key, member] of node.members) {
        const value = this.read(schema.element, member, elementPath(path, schema));
        if (value instanceof Misfit) return value;
        entries.set(key, value);
      }
      return entries;
    }
    return this.scalar(schema, node, path);
  }

  private scalar(schema: AvroSchema, node: JsonNode, path: string): Attempt {
    const value = scalarFromJson(schema, node, this.dialect !== "java");
    if (value !== undefined) return value;
    if (node.kind === "string" && this.numerals?.has(node.value)) {
      return this.scalar(schema, { kind: "number", text: node.value, range: node.range }, path);
    }
    const cut = this.dialect === "tolerant" ? truncatedInteger(schema, node) : undefined;
    if (cut === undefined) return wrongValue(schema, node, path);
    this.warnings.push(
      warningAt(node.range, "avro/fraction-cut", { path, found: excerptOf(node) }),
    );
    return cut;
  }

  private record(schema: RecordSchema, node: JsonNode & { kind: "object" }, path: string): Attempt {
    const { members, extra } =
      this.dialect === "java" ? javaMembers(schema, node.members) : { members: node.members };
    for (const [key, { range }] of members) {
      if (schema.fieldsByName.has(key)) continue;
      const warning = warningAt(range, "avro/unknown-key", { path: fieldPath(path, key) });
      if (this.dialect === "plain") return new Misfit(warning);
      this.warnings.push(warning);
    }
    const values = each(schema.fields, (field) => {
      const member = members.get(field.name);
      const inner = fieldPath(path, field.name);
      if (member) return this.read(field.type, member, inner);
      const fallback = this.dialect === "java" ? undefined : defaultOf(field);
      if (fallback !== undefined) return fallback;
      return new Misfit(errorAt(node.range, "record/missing-field", { path: inner }));
    });
    if (extra !== undefined) {
      const problem = errorAt(node.range, "avro/extra-key", { path: fieldPath(path, extra) });
      this.unfinished ??= new Misfit(problem);
    }
    return values;
  }

  private rememberedUnion(schema: UnionSchema, node: JsonNode, path: string): Attempt {
    if (node.kind !== "object" && node.kind !== "array") return this.union(schema, node, path);
    const known = this.unions.get(node) ?? new Map<UnionSchema, Attempt>();
    this.unions.set(node, known);
    const attempt = known.get(schema) ?? this.union(schema, node, path);
    known.set(schema, attempt);
    return attempt;
  }

  private union(schema: UnionSchema, node: JsonNode, path: string): Attempt {
    const tryBranch = (branch: number, content: JsonNode): Attempt => {
      const type = schema.branches[branch] as AvroSchema;
      const warningsBefore = this.warnings.length;
      const value = this.read(type, content, branchPath(path, schema, type));
      if (!(value instanceof Misfit)) return { branch, value };
      this.warnings.length = warningsBefore;
      return value;
    };

    const wrapped = unwrapUnion(schema, node, this.dialect !== "java");
    const asWrapped = wrapped && tryBranch(wrapped.branch, wrapped.content);
    if (asWrapped !== undefined && !(asWrapped instanceof Misfit)) return asWrapped;
    if (this.dialect === "java" && node.kind !== "null") {
      const params = { path, found: excerptOf(node) };
      return asWrapped ?? new Misfit(errorAt(node.range, "avro/bare-union-value", params));
    }
    // A bad value in a wrapper is no record with one unknown key.
    if (asWrapped !== undefined && this.dialect === "tolerant") return asWrapped;

    let inside: Misfit | undefined;
    for (const branch of bareOrder(schema)) {
      const attempt = tryBranch(branch, node);
      if (!(attempt instanceof Misfit)) return attempt;
      const { id, range } = attempt.problem;
      if (id !== "record/wrong-value" || range !== node.range) inside ??= attempt;
    }
    return inside ?? wrongValue(schema, node, path);
  }
}

/** The branch that a wrapper such as `{"string": "x"}` names, and what stands in it. */
export function unwrapUnion(
  schema: UnionSchema,
  node: JsonNode,
  takesShortNames: boolean,
): { branch: number; content: JsonNode } | undefined {
  if (node.kind !== "object" || node.members.size !== 1) return undefined;
  const [label, content] = node.members.entries().next().value as [string, JsonNode];
  const byShortName = (): number =>
    takesShortNames
      ? schema.branches.findIndex((type) => isNamed(type) && type.name === label)
      : -1;
  const branch = schema.indexes.get(label) ?? byShortName();
  return branch === -1 ? undefined : { branch, content };
}

/** A bare value takes the first branch that fits, but those that might distort it come last. */
const bareOrder = memoized(({ branches }: UnionSchema): number[] => {
  const lateness = (index: number): number =>
    ["double", "float", "bytes"].indexOf(branches[index]?.kind ?? "");
  return [...branches.keys()].toSorted((a, b) => lateness(a) - lateness(b));
});

function each<Item>(items: Item[], read: (item: Item) => Attempt): Attempt {
  const values: AvroValue[] = [];
  for (const item of items) {
    const value = read(item);
    if (value instanceof Misfit) return value;
    values.push(value);
  }
  return values;
}

function wrongValue(schema: AvroSchema, node: JsonNode, path: string): Misfit {
  const found = excerptOf(node);
  if (schema.kind === "enum" && node.kind === "string") {
    const params = { path, found, symbols: schema.symbols };
    return new Misfit(errorAt(node.range, "avro/unknown-symbol", params));
  }
  const params = { path, expected: avroTypeName(schema), found };
  return new Misfit(errorAt(node.range, "record/wrong-value", params));
}
