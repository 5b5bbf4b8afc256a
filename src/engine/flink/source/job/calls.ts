import type { Node } from "web-tree-sitter";
import type { Expression } from "../../../java/definitions";
import type { JavaFile } from "../../../java/model";
import { enclosing, partText } from "../../../java/nodes";
import type { Program } from "../../../java/program";
import { Scope } from "../../../java/scope";

const CLASS_NODES = ["class", "interface", "enum", "record"].map((kind) => `${kind}_declaration`);

/** Every node of a type in the program's files, each with its scope. */
export function expressionsIn(
  program: Program,
  type: string,
  matches: (node: Node) => boolean,
): Expression[] {
  const classes = new Map([...program.classes.values()].map((each) => [each.node?.id, each]));
  const scopeOf = (node: Node, file: JavaFile): Scope => {
    // A class declared inside a method is not among the program's: the one around it stands in.
    let around = enclosing(node, ...CLASS_NODES);
    while (around && !classes.has(around.id)) around = enclosing(around, ...CLASS_NODES);
    return new Scope(program, file, around && classes.get(around.id));
  };
  return program.files.flatMap((file) =>
    file.root
      .descendantsOfType(type)
      .filter(matches)
      .map((node) => ({ node, scope: scopeOf(node, file) })),
  );
}

export function callsNamed(program: Program, name: RegExp): Expression[] {
  return expressionsIn(program, "method_invocation", (node) => name.test(partText(node, "name")));
}
