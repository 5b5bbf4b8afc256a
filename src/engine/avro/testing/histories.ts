import { Numeral, stringifyJson, type Json } from "../../util/json";
import { LEVELS } from "../../format/choices";
import type { RegistryScenario } from "../../format/registry-scenario";
import { mutate } from "./mutate";
import { Random } from "./random";
import { sketchRecord, tidy, type Sketch } from "./sketch";

const numerals = (...texts: string[]): Json[] => texts.map((text) => new Numeral(text));

const SCALARS = new Map<string, Json[]>([
  ["boolean", [true, false]],
  ["int", [0, -7, 19_675, 16_777_217, -2_147_483_648]],
  ["long", numerals("3", "-4503599627370497", "9007199254740993", "9223371761976868863")],
  ["float", [0.1, -2.5, 1e20]],
  ["double", [0.1, 12.5, -1e300]],
  ["string", ["", "Oslo", "東京 😀"]],
  ["bytes", ["\x04\xe2", "abc", "\xed\xa0\x80x", "\xf0\x9f"]],
]);

/** A subject whose versions are random edits of a random schema, with records of the first. */
export function randomHistory(seed: number): RegistryScenario {
  const random = new Random(seed);
  const first = tidy(sketchRecord(random, [], 0));
  const sketches = [first, mutate(first, random)];
  while (random.oneIn(4)) sketches.push(mutate(sketches.at(-1) ?? first, random));
  const records = random.list(4, 4, () => valueOf(first, random, "wrapped", []));
  return {
    version: 1,
    kind: "registry",
    mode: random.pick(LEVELS),
    versions: sketches.map((sketch) => ({ text: stringifyJson(schemaOf(sketch, seed, [], [])) })),
    records: records.flatMap((json) => (json === undefined ? [] : stringifyJson(json))).join("\n"),
  };
}

function schemaOf(sketch: Sketch, seed: number, defined: Sketch[], open: Sketch[]): unknown {
  const { type, name, aliases, symbols, keys } = sketch;
  if (defined.includes(sketch)) return name;
  if (name) defined.push(sketch);
  const inside = [...open, sketch];
  const parts = sketch.parts?.map((part) => schemaOf(part, seed, defined, inside));
  if (type === "union") return parts;
  if (parts) return { type, [type === "array" ? "items" : "values"]: parts[0] };
  const fields = sketch.fields?.map((field) => ({
    name: field.name,
    type: schemaOf(field.type, seed, defined, inside),
    aliases: field.aliases,
    default: field.hasDefault ? valueOf(field.type, new Random(seed), "bare", inside) : undefined,
  }));
  return name || keys ? { type, name, aliases, symbols, fields, ...keys } : type;
}

/** A record wraps its union values. A default is `bare`, and of the first branch. */
function valueOf(
  sketch: Sketch,
  random: Random,
  form: "wrapped" | "bare",
  open: Sketch[],
): Json | undefined {
  const { type, parts = [], fields, symbols, keys } = sketch;
  const depth = open.filter((outer) => outer === sketch).length;
  if (depth > (form === "bare" ? 0 : 1) || open.length > 8) return undefined;
  const inner = (part: Sketch): Json | undefined => valueOf(part, random, form, [...open, sketch]);

  if (fields) {
    const members = fields.map((field) => [field.name, inner(field.type)] as const);
    const isWhole = members.every(([, member]) => member !== undefined);
    return isWhole ? (Object.fromEntries(members) as Json) : undefined;
  }
  if (type === "union") {
    const branch = form === "bare" ? (parts[0] as Sketch) : random.pick(parts);
    const value = inner(branch);
    if (form === "bare" || value === null) return value;
    if (value !== undefined) return { [branch.name ?? branch.type]: value };
    return parts.some((part) => part.type === "null") ? null : undefined;
  }
  if (parts[0]) {
    const items = random
      .list(0, 2, () => inner(parts[0] as Sketch))
      .filter((it) => it !== undefined);
    return type === "array" ? items : Object.fromEntries(items.map((item) => ["key", item]));
  }
  if (type === "fixed") return "é".repeat(Number(keys?.size));
  return random.pick(symbols ?? SCALARS.get(type) ?? [null]);
}
