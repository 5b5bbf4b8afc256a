import type { Node } from "web-tree-sitter";
import { rangeIn } from "../format/source";
import type { Annotation, Declaration, JavaFile } from "./model";
import { argumentsOf, part, partText } from "./nodes";

/** What classes, fields and methods have in common. `named` is the node that holds the name. */
export function readDeclaration(file: JavaFile, node: Node, named = node): Declaration {
  const name = part(named, "name") ?? named;
  const range = rangeIn(file.source, name.startIndex, name.endIndex);
  const { modifiers, annotations } = readModifiers(file, node.firstChild);
  return { name: name.text, modifiers, annotations, range };
}

/** They come first in every declaration that has any. */
function readModifiers(
  file: JavaFile,
  first: Node | null,
): Pick<Declaration, "modifiers" | "annotations"> {
  const text = first?.type === "modifiers" ? first.text : "";
  // Each node is fetched from the parser, so plain keywords are taken from the text.
  if (!/[@/]/.test(text)) return { modifiers: new Set(text.match(/\S+/g)), annotations: [] };
  const modifiers = new Set<string>();
  const annotations: Annotation[] = [];
  for (const child of first?.children ?? []) {
    if (child.type.endsWith("annotation")) annotations.push(readAnnotation(file, child));
    else modifiers.add(child.type);
  }
  return { modifiers, annotations };
}

function readAnnotation(file: JavaFile, node: Node): Annotation {
  const [first = "", ...rest] = partText(node, "name").split(".");
  const args = new Map<string, Node>();
  for (const arg of argumentsOf(node)) {
    const value = arg.type === "element_value_pair" ? part(arg, "value") : undefined;
    args.set(value ? partText(arg, "key") : "value", value ?? arg);
  }
  return { name: [file.imports.get(first) ?? first, ...rest].join("."), args };
}
