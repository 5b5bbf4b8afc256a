import type { TextEdit } from "../../format/fix";
import { isStoredField } from "../../java/model";
import { childrenOf, dottedName, part, tokensOf } from "../../java/nodes";
import type { Program } from "../../java/program";
import { classesIn, simpleName } from "../../jvm/types";
import { indentAt, insert, startsLine } from "../layout";
import { together } from "../proposal";
import {
  addMembers,
  carryImports,
  copyOf,
  declarationOf,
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
    for (const { name } of types.flatMap(classesIn)) need(name);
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
  const declarations = childrenOf(file.root);
  const header = declarations.filter(({ type }) => /^(import|package)_declaration$/.test(type));
  const isAlone = header.length === declarations.length - 1;
  const whole = isAlone
    ? file.source.text
    : `${header.map((each) => `${each.text}\n`).join("")}\n${text}\n`;
  return [{ file: name, start: 0, end: 0, text: whole }];
}

/** Puts a class's old text in place of its new one. */
export function restoreClass(
  before: Written | undefined,
  programs: Programs,
): TextEdit[] | undefined {
  const after = written(programs.after.find(before?.name));
  if (!before || !after) return before && keepClasses([before.name], programs);
  const text = copyOf(before.file.source, before.node);
  const needed = before.fields.flatMap(({ type }) => classesIn(type)).map(({ name }) => name);
  return together(
    [replaceNode(after.file.source, after.node, text)],
    carryImports(text, before.file, after.file),
    keepClasses(
      needed.filter((name) => !name.startsWith(`${before.name}.`)),
      programs,
    ),
  );
}

/** Renames a class throughout the new files, or moves its package back. */
export function restoreClassName(before: Written, after: Written, program: Program): TextEdit[] {
  const [oldName, newName] = [simpleName(before.name), simpleName(after.name)];
  const [oldPackage, newPackage] = [before.file.packageName, after.file.packageName];
  return program.files.flatMap(({ source, root }) => {
    const packageNames = root
      .descendantsOfType(["scoped_identifier", "identifier"])
      .filter((node) => {
        const isInHeader = /^(package_declaration|import_declaration|scoped_identifier)$/.test(
          node.parent?.type ?? "",
        );
        return (
          isInHeader &&
          node.startIndex === node.parent?.firstNamedChild?.startIndex &&
          dottedName(node) === newPackage
        );
      });
    return [
      ...(oldName === newName ? [] : renameIn(source, root, newName, oldName)),
      ...(oldPackage === newPackage || oldPackage === ""
        ? []
        : packageNames.map((node) => replaceNode(source, node, oldPackage))),
    ];
  });
}

/** Appends enum constants as the old side wrote them, which leaves the others' order alone. */
export function putBackConstants(names: string[], before: Written, after: Written): TextEdit[] {
  const { source } = after.file;
  const constants = before.constants.filter(({ name }) => names.includes(name));
  const texts = constants.flatMap((constant) => declarationOf(constant, before)?.text ?? []);
  const body = part(after.node, "body") ?? after.node;
  const last = childrenOf(body).findLast(({ type }) => type === "enum_constant");
  if (!last) return [insert(source, body.startIndex + 1, ` ${texts.join(", ")}`)];
  const separator = startsLine(source, last.startIndex)
    ? `\n${indentAt(source, last.startIndex)}`
    : " ";
  return [insert(source, last.endIndex, texts.map((text) => `,${separator}${text}`).join(""))];
}

export function swapFirstComponents({ file: { source }, node }: Written): TextEdit[] | undefined {
  const [first, second] = childrenOf(part(node, "parameters"));
  return (
    first &&
    second && [replaceNode(source, first, second.text), replaceNode(source, second, first.text)]
  );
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
    const text = copyOf(before.file.source, node);
    const current = after.methods.find(({ name }) => name === method.name);
    const place = current && declarationOf(current, after);
    const own = place
      ? [replaceNode(after.file.source, place, text)]
      : addMembers(after, [text], "all");
    return [...own, ...carryImports(text, before.file, after.file)];
  });
  return together(...edits);
}
