import type { Random } from "./random";

// Random schemas, in a form that is easy to edit. Names come from small pools, so that they clash.

export interface Sketch {
  type: string;
  name?: string;
  aliases?: string[];
  fields?: FieldSketch[];
  symbols?: string[];
  /** A union's branches, or a container's one element. */
  parts?: Sketch[];
  /** `size`, an enum's `default`, a logical type. */
  keys?: Record<string, string | number>;
}

export interface FieldSketch {
  name: string;
  type: Sketch;
  aliases?: string[];
  hasDefault: boolean;
}

export const FIELD_NAMES = ["id", "amount", "total", "note", "next", "items", "in", "constructor"];
export const SYMBOLS = ["OPEN", "PAID", "HELD", "LOST"];
const TYPE_NAMES = ["Order", "Card", "Cash", "Line", "Stage", "Hash"];
const NAMESPACES = ["shop", "shop", "shop", "shop.v2", "bank"];
const PRIMITIVES = ["null", "boolean", "int", "long", "float", "double", "bytes", "string"];
const LOGICAL: Sketch[] = [
  { type: "int", keys: { logicalType: "date" } },
  { type: "long", keys: { logicalType: "timestamp-millis" } },
  { type: "long", keys: { logicalType: "timestamp-micros" } },
  { type: "bytes", keys: { logicalType: "decimal", precision: 9, scale: 2 } },
  { type: "bytes", keys: { logicalType: "decimal", precision: 9, scale: 4 } },
  { type: "string", keys: { "avro.java.string": "String" } },
];

export function typeName(random: Random): string {
  return `${random.pick(NAMESPACES)}.${random.pick(TYPE_NAMES)}`;
}

/** `named` holds the named types so far, which may be used again. */
export function sketchRecord(random: Random, named: Sketch[], depth: number): Sketch {
  const record: Sketch = { type: "record", name: typeName(random) };
  named.push(record);
  record.fields = random.list(depth === 0 ? 2 : 0, 4, () => sketchField(random, named, depth + 1));
  return record;
}

export function sketchField(random: Random, named: Sketch[], depth: number): FieldSketch {
  const type = sketchType(random, named, depth);
  return { name: random.pick(FIELD_NAMES), type, hasDefault: random.oneIn(2) };
}

export function sketchType(random: Random, named: Sketch[], depth: number): Sketch {
  const inner = (): Sketch => sketchType(random, named, depth + 1);
  const remember = (type: Sketch): Sketch => {
    named.push(type);
    return type;
  };
  switch (random.below(depth > 3 ? 5 : 13)) {
    case 0:
      return { ...random.pick(LOGICAL) };
    case 1: {
      const symbols = SYMBOLS.slice(0, 1 + random.below(SYMBOLS.length));
      const keys = random.oneIn(3) ? { default: "OPEN" } : undefined;
      return remember({ type: "enum", name: typeName(random), symbols, keys });
    }
    case 5:
      return remember({ type: "fixed", name: typeName(random), keys: { size: random.below(4) } });
    case 6:
      return { type: random.pick(["array", "map"]), parts: [inner()] };
    case 7:
      return sketchRecord(random, named, depth);
    case 8:
      return { type: "union", parts: [{ type: "null" }, inner()] };
    case 9:
      return { type: "union", parts: random.list(1, 4, inner) };
    case 10:
      return {
        type: "union",
        parts: random.list(2, 3, () => sketchRecord(random, named, depth + 1)),
      };
    case 11: {
      const again = random.pick(named);
      if (random.oneIn(2)) return { type: "array", parts: [again] };
      return { type: "union", parts: [{ type: "null" }, again] };
    }
    default:
      return { type: random.pick(PRIMITIVES) };
  }
}

export function sketchesWithin(root: Sketch): Sketch[] {
  const all = new Set([root]);
  for (const { parts = [], fields = [] } of all) {
    for (const part of [...parts, ...fields.map(({ type }) => type)]) all.add(part);
  }
  return [...all];
}

/** Mends what Avro would refuse: a name, a field or a branch that occurs twice. */
export function tidy(root: Sketch): Sketch {
  const names = new Set<string>();
  for (const sketch of sketchesWithin(root)) {
    while (sketch.name && names.has(sketch.name)) sketch.name += "X";
    if (sketch.name) names.add(sketch.name);
  }
  for (const sketch of sketchesWithin(root)) {
    sketch.fields &&= distinctBy(sketch.fields, ({ name }) => name);
    if (sketch.type !== "union") continue;
    sketch.parts = distinctBy(branchesOf(sketch), ({ name, type }) => name ?? type);
  }
  return root;
}

function branchesOf(sketch: Sketch): Sketch[] {
  return sketch.type === "union" ? (sketch.parts ?? []).flatMap(branchesOf) : [sketch];
}

function distinctBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
