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
  const homes = [...(scope?.enclosingClasses() ?? []), ...named];
  return [...new Set(homes)].flatMap((home) =>
    [...names].flatMap((name) => definitionsIn(home, name, program)),
  );
}

function definitionsIn(home: JavaClass, name: string, program: Program): Definition[] {
  const field = program.findField(home, name);
  const constant =
    field && !isInstanceField(field) ? [{ owner: field.owner, node: field.initializer }] : [];
  const methods = program
    .methodsNamed(home, name)
    .map(({ owner, body }) => ({ owner, node: body }));
  return [...constant, ...methods].flatMap(({ owner, node }) => (node ? [{ owner, node }] : []));
}
