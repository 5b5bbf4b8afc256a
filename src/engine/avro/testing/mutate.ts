import type { Random } from "./random";
import {
  FIELD_NAMES,
  sketchesWithin,
  sketchField,
  sketchType,
  SYMBOLS,
  tidy,
  typeName,
  type Sketch,
} from "./sketch";

type Edit = (target: Sketch, random: Random, named: Sketch[]) => void;

const WIDER = new Map([
  ["int", ["long", "float", "double"]],
  ["long", ["float", "double", "int"]],
  ["float", ["double"]],
  ["string", ["bytes"]],
  ["bytes", ["string"]],
]);

const rename: Edit = (target, random) => {
  const { name = "" } = target;
  if (random.oneIn(2)) target.aliases = [random.oneIn(5) ? typeName(random) : name];
  target.name = random.oneIn(2) ? typeName(random) : name.replace(/^.*\./, "moved.");
};

const editFields: Edit = ({ fields = [] }, random, named) => {
  const index = random.below(fields.length);
  const field = fields[index];
  const choice = field ? random.below(9) : 0;
  if (!field || choice === 0) fields.splice(index, 0, sketchField(random, named, 3));
  else if (choice === 1) fields.splice(index, 1);
  else if (choice === 2) fields.reverse();
  else if (choice === 3) field.hasDefault = !field.hasDefault;
  else if (choice === 4) field.type = sketchType(random, named, 3);
  else if (choice === 5) field.type = { type: "union", parts: [{ type: "null" }, field.type] };
  else if (choice === 6) field.aliases = [random.pick(FIELD_NAMES)];
  else {
    if (choice === 7) field.aliases = [field.name];
    field.name = random.pick(FIELD_NAMES);
  }
};

const editBranches: Edit = ({ parts = [] }, random, named) => {
  const choice = random.below(3);
  if (choice === 0) parts.reverse();
  else if (choice === 1 && parts.length > 1) parts.splice(random.below(parts.length), 1);
  else parts.splice(random.below(parts.length + 1), 0, sketchType(random, named, 3));
};

const editSymbols: Edit = (target, random) => {
  target.symbols = SYMBOLS.filter((_, index) => index === 0 || random.oneIn(2));
  if (random.oneIn(3)) target.symbols.reverse();
  target.keys = random.oneIn(3) ? { default: "OPEN" } : undefined;
};

const resize: Edit = (target, random) => {
  target.keys = { size: random.below(4) };
};

const retype: Edit = (target, random) => {
  if (target.keys?.scale) target.keys = { ...target.keys, scale: 1 + random.below(4) };
  else target.type = random.pick(WIDER.get(target.type) ?? [target.type]);
};

const EDITS = new Map([
  ["record", [editFields, editFields, editFields, rename]],
  ["union", [editBranches]],
  ["enum", [editSymbols, rename]],
  ["fixed", [resize, rename]],
]);

/** The next version of a schema: a copy with a few random edits. */
export function mutate(root: Sketch, random: Random): Sketch {
  const copy = structuredClone(root);
  for (let left = 1 + random.below(3); left > 0; left--) {
    const all = sketchesWithin(copy);
    const named = all.filter(({ name }) => name);
    const target = random.pick(random.oneIn(2) ? named : all);
    random.pick(EDITS.get(target.type) ?? [retype])(target, random, named);
    tidy(copy);
  }
  return copy;
}
