import type { Node } from "web-tree-sitter";
import type { TextEdit } from "../../format/fix";
import { isStoredField } from "../../java/model";
import { childrenOf, dottedName, part, tokensOf } from "../../java/nodes";
import type { Program } from "../../java/program";
import { classNamesIn, simpleName } from "../../jvm/types";
import { insert, separatorBefore } from "../layout";
import { together } from "../proposal";
import {
  addMembers,
  carryImports,
  classNamed,
  copyOf,
  declarationOf,
  headerOf,
  renameIn,
  replaceNode,
  written,
  type Programs,
  type Written,
} from "./syntax";

/** Brings back those of the classes that are gone, and all that they need in turn. */
export function keepClasses(names: string[], { before, after }: Programs): TextEdit[] | undefined {
  const gone = new Set<Written>();
  const need = (name: string): void => {
    let javaClass = after.has(name) ? undefined : written(before.find(name));
    while (javaClass?.outer && !after.has(javaClass.outer.name))
      javaClass = written(javaClass.outer);
    if (javaClass) gone.add(javaClass);
  };
  names.forEach(need);
  for (const { name: outermost } of gone) {
    const within = [...before.classes.values()].filter(({ name }) =>
      `${name}.`.startsWith(`${outermost}.`),
    );
    const types = within.flatMap(({ fields, superclass, interfaces }) => [
      ...fields.filter(isStoredField).map(({ type }) => type),
      ...(superclass ? [superclass] : []),
      ...interfaces,
    ]);
    types.flatMap(classNamesIn).forEach(need);
  }
  return together(...[...gone].map((javaClass) => bringBack(javaClass, after)));
}

function bringBack(javaClass: Written, after: Program): TextEdit[] | undefined {
  const { file, node, outer } = javaClass;
  const text = copyOf(file.source, node);
  if (outer) {
    const home = written(after.find(outer.name));
    return home && [...addMembers(home, [text], "all"), ...carryImports(text, file, home.file)];
  }
  const name = `${simpleName(javaClass.name)}.java`;
  if (after.files.some(({ source }) => source.name === name)) return undefined;
  const header = headerOf(file);
  const isAlone = header.length === childrenOf(file.root).length - 1;
  const whole = isAlone
    ? file.source.text
    : `${header.map((each) => `${each.text}\n`).join("")}\n${text}\n`;
  return [{ file: name, start: 0, end: 0, text: whole }];
}

/** Puts a class's old text in place of its new one. */
export function restoreClass(name: string, programs: Programs): TextEdit[] | undefined {
  const before = classNamed(programs.before, name);
  const after = written(programs.after.find(before?.name));
  if (!before || !after) return before && keepClasses([before.name], programs);
  const text = copyOf(before.file.source, before.node);
  const needed = before.fields
    .flatMap(({ type }) => classNamesIn(type))
    .filter((each) => !each.startsWith(`${before.name}.`));
  return together(rewritten(after.node, text, before, after), keepClasses(needed, programs));
}

/** Puts code of the old class in place of a node of the new one, or else adds it as a member. */
function rewritten(
  node: Node | undefined,
  text: string,
  before: Written,
  after: Written,
): TextEdit[] {
  const own = node
    ? [replaceNode(after.file.source, node, text)]
    : addMembers(after, [text], "all");
  return [...own, ...carryImports(text, before.file, after.file)];
}

/** Renames a class throughout the new files, or moves its package back. */
export function restoreClassName(before: Written, after: Written, program: Program): TextEdit[] {
  const [oldName, newName] = [simpleName(before.name), simpleName(after.name)];
  const [oldPackage, newPackage] = [before.file.packageName, after.file.packageName];
  const isMoved = oldPackage !== newPackage && oldPackage !== "";
  return program.files.flatMap(({ source, root }) => {
    const packageNames = isMoved ? mentionsOfPackage(newPackage, root) : [];
    return [
      ...(oldName === newName ? [] : renameIn(source, root, newName, oldName)),
      ...packageNames.map((node) => replaceNode(source, node, oldPackage)),
    ];
  });
}

/** The places in a file's header where a dotted name starts with the package's. */
function mentionsOfPackage(name: string, root: Node): Node[] {
  const startsName = ({ parent, startIndex }: Node): boolean =>
    /^(package_declaration|import_declaration|scoped_identifier)$/.test(parent?.type ?? "") &&
    startIndex === parent?.firstNamedChild?.startIndex;
  const names = root.descendantsOfType(["scoped_identifier", "identifier"]);
  return names.filter((node) => startsName(node) && dottedName(node) === name);
}

/** Appends enum constants as the old side wrote them, which leaves the others' order alone. */
export function putBackConstants(names: string[], before: Written, after: Written): TextEdit[] {
  const { source } = after.file;
  const constants = before.constants.filter(({ name }) => names.includes(name));
  const texts = constants.flatMap((constant) => declarationOf(constant, before)?.text ?? []);
  const body = part(after.node, "body") ?? after.node;
  const last = childrenOf(body).findLast(({ type }) => type === "enum_constant");
  if (!last) return [insert(source, body.startIndex + 1, ` ${texts.join(", ")}`)];
  const separator = separatorBefore(source, last.startIndex);
  return [insert(source, last.endIndex, texts.map((text) => `,${separator}${text}`).join(""))];
}

export function swapFirstComponents({ file: { source }, node }: Written): TextEdit[] | undefined {
  const [first, second] = childrenOf(part(node, "parameters"));
  if (!first || !second) return undefined;
  return [replaceNode(source, first, second.text), replaceNode(source, second, first.text)];
}

/** Puts the old `hashCode` and `equals` back, provided that the fields they use are still there. */
export function restoreHashCode(before: Written, after: Written): TextEdit[] | undefined {
  const isAboutIdentity = ({ name }: { name: string }): boolean =>
    name === "hashCode" || name === "equals";
  const lost = before.fields.filter(
    ({ name }) => !after.fields.some((field) => field.name === name),
  );
  const edits = before.methods.filter(isAboutIdentity).map((method) => {
    const node = declarationOf(method, before);
    if (!node || lost.some(({ name }) => tokensOf(node.text).includes(name))) return undefined;
    const current = after.methods.find(({ name }) => name === method.name);
    const place = current && declarationOf(current, after);
    return rewritten(place, copyOf(before.file.source, node), before, after);
  });
  return together(...edits);
}
