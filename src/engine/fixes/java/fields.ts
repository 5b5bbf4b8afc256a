import type { Node } from "web-tree-sitter";
import type { TextEdit } from "../../format/fix";
import { lombok } from "../../java/lombok-options";
import { isStoredField, type JavaField } from "../../java/model";
import { childOfType, childrenOf, part, partText, tokensOf } from "../../java/nodes";
import type { Program } from "../../java/program";
import { classesIn } from "../../jvm/types";
import { insert, remove, replace } from "../layout";
import { together } from "../proposal";
import { keepClasses } from "./classes";
import {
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
  const annotations = childrenOf(
    childOfType(declarationOf(field, field.owner) ?? owner.node, "modifiers"),
  );
  const prefix = annotations.map(({ text }) => `${text} `).join("");
  const needed = classesIn(field.type).map(({ name }) => name);
  return together(
    declare(field.name, type, prefix, owner, isRenamingAway),
    carryImports(prefix + type, field.owner.file, owner.file),
    keepClasses(needed, programs),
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
    return [
      insert(
        owner.file.source,
        last?.endIndex ?? components.startIndex + 1,
        `${last ? ", " : ""}${prefix}${type} ${name}`,
      ),
    ];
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
  return [
    ...addMembers(owner, [`${prefix}${access} ${type} ${name};`], "fields"),
    ...addMembers(
      owner,
      writesAccessors ? [`${getterText(name, type)}\n${setterText(name, type)}`] : [],
      "all",
    ),
  ];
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
  const renames = [
    [field.name, to],
    ...["get", "is", "set"].map((prefix) => [
      prefix + capitalized(field.name),
      prefix + capitalized(to),
    ]),
  ].filter(([from, next = ""]) => from === field.name || !words.has(next));

  const namesakes = [...program.classes.values()].filter(
    (each) => each !== owner && each.fields.some(({ name }) => name === field.name),
  );
  const isInNamesake = ({ file, start }: TextEdit): boolean =>
    namesakes.some(
      (other) =>
        other.file?.source.name === file &&
        other.node &&
        other.node.startIndex > owner.node.startIndex &&
        other.node.startIndex <= start &&
        start < other.node.endIndex,
    );
  const places =
    namesakes.length === 0
      ? program.files.map(({ source, root }) => ({ source, node: root }))
      : [{ source: owner.file.source, node: owner.node }];
  return places
    .flatMap(({ source, node }) =>
      renames.flatMap(([from = "", next = ""]) => renameIn(source, node, from, next)),
    )
    .filter((edit) => !isInNamesake(edit));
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
  const accessors = accessorsOf(after).flatMap((method) => declarationOf(method, owner) ?? []);
  const constructors = owner.constructors.flatMap(
    (method) => (method.body?.type === "constructor_body" && declarationOf(method, owner)) || [],
  );
  const parametersOf = (method: Node): Node[] => childrenOf(part(method, "parameters"));
  const typed = [
    declaration,
    ...accessors.flatMap((method) => [method, ...parametersOf(method)]),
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
    keepClasses(
      classesIn(before.type).map(({ name }) => name),
      programs,
    ),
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
  const accessors = accessorsOf(field).flatMap((method) => declarationOf(method, owner) ?? []);
  const accessorTexts = accessors.map((node) => copyOf(source, node));
  return together(
    [declaration, ...accessors].map((node) => remove(source, node.startIndex, node.endIndex)),
    addMembers(target, [copyOf(source, declaration)], "fields"),
    addMembers(target, accessors.length > 0 ? [accessorTexts.join("\n")] : [], "all"),
    carryImports(declaration.text, owner.file, target.file),
  );
}
