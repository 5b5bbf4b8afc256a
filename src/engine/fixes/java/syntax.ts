import type { Node } from "web-tree-sitter";
import type { TextEdit } from "../../format/fix";
import type { Source, SourceRange } from "../../format/source";
import type { Declaration, JavaClass, JavaField, JavaFile } from "../../java/model";
import { childOfType, childrenOf, enclosing, part, tokensOf } from "../../java/nodes";
import type { Program } from "../../java/program";
import { membersOf } from "../../java/read-classes";
import { simpleName } from "../../jvm/types";
import {
  afterComment,
  excerpt,
  indentAt,
  insert,
  replace,
  separatorBefore,
  startsLine,
} from "../layout";

/** A class whose source we have, and so can edit or copy. */
export type Written = JavaClass & { file: JavaFile; node: Node };

export interface Programs {
  before: Program;
  after: Program;
}

const DECLARATIONS = [
  "field_declaration",
  "formal_parameter",
  "method_declaration",
  "constructor_declaration",
  "enum_constant",
];
const ACCESS = ["public", "protected", "private"];

export function written(javaClass: JavaClass | undefined): Written | undefined {
  return javaClass?.file && !javaClass.file.source.origin && javaClass.node
    ? (javaClass as Written)
    : undefined;
}

/** A finding names a class by its simple name, or in full where that is not enough. */
export function classNamed(program: Program, name: string): Written | undefined {
  return written(
    program.classes.get(name) ??
      [...program.classes.values()].find((each) => simpleName(each.name) === name),
  );
}

export function fieldAt(program: Program, range: SourceRange | undefined): JavaField | undefined {
  if (!range) return undefined;
  return [...program.classes.values()]
    .flatMap((each) => written(each)?.fields ?? [])
    .find(({ range: at }) => at?.start === range.start && at.fileIndex === range.fileIndex);
}

/** The whole declaration of a member. One that Lombok or the compiler writes has none. */
export function declarationOf({ range }: Partial<Declaration>, owner: JavaClass): Node | undefined {
  const name = range && owner.file?.root.descendantForIndex(range.start, range.end);
  return name ? enclosing(name, ...DECLARATIONS) : undefined;
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The declarations of the getters and setters that the class spells out for a field. */
export function accessorsOf({ name, owner }: JavaField): Node[] {
  return owner.methods
    .filter((method) => method.name === name || accessorNames(name).includes(method.name))
    .flatMap((method) => declarationOf(method, owner) ?? []);
}

export function accessorNames(field: string): string[] {
  return ["get", "is", "set"].map((prefix) => prefix + capitalized(field));
}

/** A file's `package` and `import` declarations. */
export function headerOf({ root }: JavaFile): Node[] {
  return childrenOf(root).filter(({ type }) => /^(import|package)_declaration$/.test(type));
}

export function copyOf(source: Source, node: Node): string {
  return excerpt(source, node.startIndex, node.endIndex);
}

export function replaceNode(source: Source, node: Node, text: string): TextEdit {
  const indent = indentAt(source, node.startIndex);
  return replace(source, node.startIndex, node.endIndex, text.replace(/\n(?=.)/g, `\n${indent}`));
}

/** Adds members after the class's last field, or after its last member. Blocks stand apart. */
export function addMembers(
  { file: { source }, node }: Written,
  texts: string[],
  after: "fields" | "all",
): TextEdit[] {
  const body = part(node, "body") ?? node;
  const members = membersOf(node);
  const anchor =
    after === "fields"
      ? members.findLast(({ type }) => type === "field_declaration")
      : members.at(-1);
  const model = anchor ?? members[0];
  const outer = indentAt(source, node.startIndex);
  const indent =
    model && startsLine(source, model.startIndex)
      ? indentAt(source, model.startIndex)
      : `${outer}    `;
  const unit = indent.slice(outer.length) || "    ";

  const lines = texts.map((text) => {
    const laidOut = text
      .replace(/^\t+/gm, (tabs) => unit.repeat(tabs.length))
      .replace(/^(?=.)/gm, indent);
    return `${after === "all" && anchor ? "\n" : ""}\n${laidOut}`;
  });
  if (lines.length === 0) return [];
  const offset = anchor ? afterComment(source, anchor.endIndex) : body.startIndex + 1;
  const closing = members.length === 0 && !body.text.includes("\n") ? `\n${outer}` : "";
  return [insert(source, offset, lines.join("") + closing)];
}

/** Puts an annotation on a line of its own before a declaration, or before it on the same line. */
export function annotate(source: Source, node: Node, annotation: string): TextEdit {
  return insert(source, node.startIndex, annotation + separatorBefore(source, node.startIndex));
}

/** Adds a modifier. An access modifier takes the place of the one that is there. */
export function addModifier(source: Source, node: Node, modifier: string): TextEdit {
  const modifiers = childOfType(node, "modifiers");
  const keywords = modifiers?.children.filter(({ isNamed }) => !isNamed) ?? [];
  const access = keywords.find(({ type }) => ACCESS.includes(type));
  if (access && ACCESS.includes(modifier)) return replaceNode(source, access, modifier);
  const next =
    (ACCESS.includes(modifier) ? keywords[0] : undefined) ?? modifiers?.nextSibling ?? node;
  return insert(source, next.startIndex, `${modifier} `);
}

/** An edit for each import that the file does not have yet. */
export function addImports(file: JavaFile, names: string[]): TextEdit[] {
  const { source, imports, wildcardImports, packageName } = file;
  const header = headerOf(file).at(-1);
  const isInSight = (name: string): boolean => {
    const home = name.slice(0, name.lastIndexOf("."));
    const isSpelledOut = imports.get(simpleName(name)) === name && source.text.includes(name);
    return isSpelledOut || [packageName, "java.lang", ...wildcardImports].includes(home);
  };
  return [...new Set(names)]
    .filter((name) => name.includes(".") && !isInSight(name))
    .map((name) =>
      header
        ? insert(source, afterComment(source, header.endIndex), `\nimport ${name};`)
        : insert(source, 0, `import ${name};\n`),
    );
}

/** The imports that code needs when it is copied from one file to another. */
export function carryImports(code: string, from: JavaFile, to: JavaFile): TextEdit[] {
  const words = new Set(tokensOf(code));
  const named = [...from.imports].flatMap(([name, fullName]) => (words.has(name) ? fullName : []));
  const ofJdk = from.wildcardImports.filter((each) => each.startsWith("java."));
  return addImports(to, [...named, ...ofJdk.map((each) => `${each}.*`)]);
}

/** Replaces every identifier of that name under a node. */
export function renameIn(source: Source, node: Node, from: string, to: string): TextEdit[] {
  return node
    .descendantsOfType(["identifier", "type_identifier"])
    .filter(({ text }) => text === from)
    .map((each) => replaceNode(source, each, to));
}
