import type { Node } from "web-tree-sitter";
import type { TextEdit } from "../../format/fix";
import type { Source } from "../../format/source";
import { lombok } from "../../java/lombok-options";
import { isStoredField, type JavaField } from "../../java/model";
import { childOfType, childrenOf, part, partText, tokensOf } from "../../java/nodes";
import type { Program } from "../../java/program";
import { classNamesIn } from "../../jvm/types";
import { insert, remove, replace } from "../layout";
import { together } from "../proposal";
import { keepClasses } from "./classes";
import {
  accessorNames,
  accessorsOf,
  addMembers,
  capitalized,
  carryImports,
  copyOf,
  declarationOf,
  renameIn,
  replaceNode,
  written,
  type Programs,
  type Written,
} from "./syntax";

/** A field's type as its author wrote it. */
export function typeAsWritten(field: JavaField): string | undefined {
  const declaration = declarationOf(field, field.owner);
  const declarator = declaration
    ?.childrenForFieldName("declarator")
    .find((each) => partText(each, "name") === field.name);
  return (
    declaration && partText(declaration, "type") + partText(declarator ?? declaration, "dimensions")
  );
}

export function getterText(name: string, type: string): string {
  return `public ${type} get${capitalized(name)}() { return ${name}; }`;
}

export function setterText(name: string, type: string): string {
  return `public void set${capitalized(name)}(${type} ${name}) { this.${name} = ${name}; }`;
}

/** Declares an old field again, in the style of the new class, with the classes that it needs. */
export function keepField(
  field: JavaField,
  programs: Programs,
  isRenamingAway = false,
): TextEdit[] | undefined {
  const owner = written(programs.after.find(field.owner.name));
  const type = typeAsWritten(field);
  if (!owner || !type || !field.owner.file) return undefined;
  const modifiers = childOfType(declarationOf(field, field.owner) ?? owner.node, "modifiers");
  const annotations = childrenOf(modifiers).map(({ text }) => `${text} `);
  const prefix = annotations.join("");
  return together(
    declare(field.name, type, prefix, owner, isRenamingAway),
    carryImports(prefix + type, field.owner.file, owner.file),
    keepClasses(classNamesIn(field.type), programs),
  );
}

function declare(
  name: string,
  type: string,
  prefix: string,
  owner: Written,
  isRenamingAway: boolean,
): TextEdit[] {
  const components = part(owner.node, "parameters");
  if (components) {
    const last = childrenOf(components).at(-1);
    const offset = last?.endIndex ?? components.startIndex + 1;
    return [insert(owner.file.source, offset, `${last ? ", " : ""}${prefix}${type} ${name}`)];
  }
  const hasLombokAccessors =
    lombok(owner, "Data") ?? (lombok(owner, "Getter") && lombok(owner, "Setter"));
  const isBean = owner.fields
    .filter(isStoredField)
    .some(({ modifiers }) => !modifiers.has("public"));
  const isTaken =
    !isRenamingAway && owner.methods.some((method) => method.name === `get${capitalized(name)}`);
  const writesAccessors = isBean && !hasLombokAccessors && !isTaken;
  const access = writesAccessors || hasLombokAccessors ? "private" : "public";
  const edits = addMembers(owner, [`${prefix}${access} ${type} ${name};`], "fields");
  const accessors = `${getterText(name, type)}\n${setterText(name, type)}`;
  return writesAccessors ? [...edits, ...addMembers(owner, [accessors], "all")] : edits;
}

/** Renames a field with its accessors, and their uses wherever no other class has a namesake. */
export function renameField(
  field: JavaField,
  to: string,
  program: Program,
): TextEdit[] | undefined {
  const owner = written(field.owner);
  if (!owner || program.findField(owner, to)) return undefined;
  const words = new Set(tokensOf(owner.node.text));
  const newNames = [to, ...accessorNames(to)];
  const renames = [field.name, ...accessorNames(field.name)]
    .map((from, at) => ({ from, next: newNames[at] ?? "" }))
    .filter(({ from, next }) => from === field.name || !words.has(next));

  const namesakes = [...program.classes.values()].filter(
    (each) => each !== owner && each.fields.some(({ name }) => name === field.name),
  );
  const editsIn = (source: Source, node: Node): TextEdit[] =>
    renames.flatMap(({ from, next }) => renameIn(source, node, from, next));
  if (namesakes.length === 0)
    return program.files.flatMap(({ source, root }) => editsIn(source, root));

  const inner = namesakes
    .flatMap(({ file, node }) => (file?.source.name === owner.file.source.name && node) || [])
    .filter(({ startIndex }) => startIndex > owner.node.startIndex);
  const isInNamesake = ({ start }: TextEdit): boolean =>
    inner.some(({ startIndex, endIndex }) => startIndex <= start && start < endIndex);
  return editsIn(owner.file.source, owner.node).filter((edit) => !isInNamesake(edit));
}

/** Gives a field its old type again, and so its accessors and the parameters that set it. */
export function restoreType(
  before: JavaField,
  after: JavaField,
  programs: Programs,
): TextEdit[] | undefined {
  const owner = written(after.owner);
  const declaration = declarationOf(after, after.owner);
  const [type, current] = [typeAsWritten(before), typeAsWritten(after)];
  const isSimple =
    declaration &&
    declaration.childrenForFieldName("declarator").length <= 1 &&
    partText(declaration, "type") === current;
  if (!owner || !declaration || !isSimple || !type || type === current || !before.owner.file)
    return undefined;

  const { source } = owner.file;
  const constructors = owner.constructors.flatMap(
    (method) => (method.body?.type === "constructor_body" && declarationOf(method, owner)) || [],
  );
  const parametersOf = (method: Node): Node[] => childrenOf(part(method, "parameters"));
  const typed = [
    declaration,
    ...accessorsOf(after).flatMap((method) => [method, ...parametersOf(method)]),
    ...constructors
      .flatMap(parametersOf)
      .filter((parameter) => partText(parameter, "name") === after.name),
  ];
  const typeNodes = typed
    .flatMap((node) => part(node, "type") ?? [])
    .filter(({ text }) => text === current);
  return together(
    typeNodes.map((node) => replaceNode(source, node, type)),
    restoreInitializer(before, after, owner),
    carryImports(type, before.owner.file, owner.file),
    keepClasses(classNamesIn(before.type), programs),
  );
}

/** A value of the new type may not fit the old one. */
function restoreInitializer(before: JavaField, after: JavaField, { file }: Written): TextEdit[] {
  if (!after.initializer || !after.range) return [];
  const text = before.initializer ? ` = ${before.initializer.text}` : "";
  return [replace(file.source, after.range.end, after.initializer.endIndex, text)];
}

export function removeModifier(field: JavaField, modifier: string): TextEdit[] | undefined {
  const declaration = declarationOf(field, field.owner);
  const keyword =
    declaration &&
    childOfType(declaration, "modifiers")?.children.find(({ type }) => type === modifier);
  const source = field.owner.file?.source;
  return keyword && source && [replace(source, keyword.startIndex, keyword.endIndex + 1, "")];
}

/** Moves a field with its accessors to another class. */
export function moveField(field: JavaField, target: Written | undefined): TextEdit[] | undefined {
  const owner = written(field.owner);
  const declaration = declarationOf(field, field.owner);
  if (!owner || !target || declaration?.childrenForFieldName("declarator").length !== 1)
    return undefined;
  const { source } = owner.file;
  const accessors = accessorsOf(field);
  const accessorTexts = accessors.map((node) => copyOf(source, node));
  return together(
    [declaration, ...accessors].map((node) => remove(source, node.startIndex, node.endIndex)),
    addMembers(target, [copyOf(source, declaration)], "fields"),
    addMembers(target, accessors.length > 0 ? [accessorTexts.join("\n")] : [], "all"),
    carryImports(declaration.text, owner.file, target.file),
  );
}
