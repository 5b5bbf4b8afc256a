import { guessRenames, type Unmatched } from "../util/renames";
import { boxedName, simpleName, typeText } from "../jvm/types";
import { STRING } from "../jvm/value";
import { castBetween } from "./casts";
import { tagOf, type Shape, type ShapeField } from "./shape";

/** Each new field's old one: by name, then by alias, then by the field map's guess at renames. */
export function suggestSources(
  oldFields: ShapeField[],
  newFields: ShapeField[],
): Map<ShapeField, ShapeField> {
  const byName = new Map(oldFields.map((field) => [field.name, field]));
  const sources = new Map<ShapeField, ShapeField>();
  for (const field of newFields) {
    const source = namesOf(field)
      .map((name) => byName.get(name))
      .find(Boolean);
    if (source) sources.set(field, source);
  }
  const taken = new Set(sources.values());
  const removed = oldFields.map(unmatched).filter(({ field }) => !taken.has(field));
  const added = newFields.map(unmatched).filter(({ field }) => !sources.has(field));
  for (const [from, to] of guessRenames(removed, added)) sources.set(to.field, from.field);
  return sources;
}

/** Whether nothing that the user wrote says that the one field is the other. */
export function isGuessed(source: ShapeField, field: ShapeField): boolean {
  return !namesOf(field).includes(source.name);
}

function namesOf({ name, aliases }: ShapeField): string[] {
  return [name, ...aliases];
}

function unmatched(field: ShapeField, position: number): Unmatched & { field: ShapeField } {
  const { type, label } = field.shape;
  const javaText = type && (type.kind === "primitive" ? boxedName(type) : typeText(type));
  return { field, name: field.name, position, type: javaText ?? label.replace(/\?$/, "") };
}

export function optionsOf(shape: Shape): Shape[] {
  return shape.kind === "choice" ? shape.options : [shape];
}

/** The subclass or the branch of `to` that one of `from` becomes, if it is clear which. */
export function counterpartOf(option: Shape, from: Shape, to: Shape): Shape | undefined {
  const tag = tagOf(option);
  const alike = optionsOf(to).filter(({ kind }) => kind === option.kind);
  const isDeclared = (each: Shape, whole: Shape): boolean =>
    "name" in whole && whole.name === tagOf(each);
  const isOnlyOfItsKind = optionsOf(from).filter(({ kind }) => kind === option.kind).length === 1;
  if (option.kind === "scalar") {
    const castable = alike.filter((each) => each.kind === "scalar" && castBetween(option, each));
    // A number stays a number where it can.
    return (
      castable.find((each) => tagOf(each) === tag) ??
      castable.find((each) => tagOf(each) !== STRING) ??
      castable[0]
    );
  }
  return (
    alike.find((each) => tagOf(each) === tag) ??
    alike.find((each) => simpleName(tagOf(each)) === simpleName(tag)) ??
    alike.find((each) => isDeclared(option, from) && isDeclared(each, to)) ??
    (isOnlyOfItsKind && alike.length === 1 ? alike[0] : undefined)
  );
}
