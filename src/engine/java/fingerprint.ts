import type { Node } from "web-tree-sitter";
import { isInstanceField, type JavaClass } from "./model";
import { tokensOf } from "./nodes";
import type { Program } from "./program";
import { Scope } from "./scope";

/**
 * The tokens of some code and of all the constants and methods that it reaches. Where two sides
 * give the same tokens, the code does the same, whatever its layout and comments.
 */
export function reachedTokens(program: Program, owner: JavaClass, node: Node): string[] {
  const reached = new Map([[node.id, { owner, node }]]);
  const parts: string[][] = [];
  for (const each of reached.values()) {
    const tokens = tokensOf(each.node.text);
    parts.push(tokens);
    for (const found of definitionsUsedBy(tokens, program, each.owner)) {
      if (!reached.has(found.node.id)) reached.set(found.node.id, found);
    }
  }
  return parts.flat();
}

interface Definition {
  owner: JavaClass;
  node: Node;
}

function definitionsUsedBy(tokens: string[], program: Program, owner: JavaClass): Definition[] {
  const scope = Scope.inside(program, owner);
  const names = new Set(tokens);
  const named = [...names].flatMap(
    (name) => (/^\p{Lu}/u.test(name) && program.find(scope?.findClass(name))) || [],
  );
  const homes = [...(scope?.enclosingClasses() ?? []), ...named].flatMap((each) =>
    program.lineage(each),
  );
  return [...new Set(homes)].flatMap((home) => {
    const constants = home.fields.filter(
      (field) => !isInstanceField(field) && names.has(field.name),
    );
    const methods = home.methods.filter(({ name }) => names.has(name));
    const nodes = [
      ...constants.map(({ initializer }) => initializer),
      ...methods.map(({ body }) => body),
    ];
    return nodes.flatMap((node) => (node ? [{ owner: home, node }] : []));
  });
}
