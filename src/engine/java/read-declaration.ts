import type { Node } from "web-tree-sitter";
import { rangeIn } from "../core/source";
import type { Annotation, Declaration, JavaFile } from "./model";
import { argumentsOf, childOfType, part, partText } from "./nodes";

/** What classes, fields and methods have in common. `named` is the node that holds the name. */
export function readDeclaration(file: JavaFile, node: Node, named = node): Declaration {
  const name = part(named, "name") ?? named;
  const modifiers = new Set<string>();
  const annotations: Annotation[] = [];
  for (const child of childOfType(node, "modifiers")?.children ?? []) {
    if (child.type.endsWith("annotation")) annotations.push(readAnnotation(file, child));
    else modifiers.add(child.type);
  }
  const range = rangeIn(file.source, name.startIndex, name.endIndex);
  return { name: name.text, modifiers, annotations, range };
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
