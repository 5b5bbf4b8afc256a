import type { Node } from "web-tree-sitter";
import { refuse } from "../format/diagnostic";
import { LIMITS } from "../format/limits";
import { memoized } from "../util/memo";
import type { Source } from "../format/source";
import { emptyClass, type JavaClass, type JavaFile } from "./model";
import { childOfType, childrenOf, dottedName, part } from "./nodes";
import type { Program } from "./program";
import { readDeclaration } from "./read-declaration";
import type { Scope } from "./scope";
import { simpleName, type ClassType } from "../jvm/types";

const KINDS = new Map<string, JavaClass["kind"]>([
  ["class_declaration", "class"],
  ["interface_declaration", "interface"],
  ["enum_declaration", "enum"],
  ["record_declaration", "record"],
]);

/** Adds a file's classes by name only: what they refer to may be in a file that is not read yet. */
export function declareFile(program: Program, source: Source, root: Node): void {
  const file: JavaFile = { source, root, packageName: "", imports: new Map(), wildcardImports: [] };
  program.files.push(file);
  for (const node of childrenOf(root)) {
    if (node.type === "package_declaration") file.packageName = nameIn(node);
    else if (node.type !== "import_declaration") declareClass(program, file, node, undefined, 0);
    else if (childOfType(node, "asterisk")) file.wildcardImports.push(nameIn(node));
    else file.imports.set(simpleName(nameIn(node)), nameIn(node));
  }
}

function nameIn(node: Node): string {
  return dottedName(childOfType(node, "scoped_identifier", "identifier") ?? node);
}

/** The members of a class body. An enum keeps them in a node of their own, after its constants. */
export const membersOf = memoized((classNode: Node): Node[] => {
  const members = childrenOf(part(classNode, "body"));
  if (classNode.type !== "enum_declaration") return members;
  return members.flatMap((member) =>
    member.type === "enum_body_declarations" ? childrenOf(member) : [member],
  );
});

function declareClass(
  program: Program,
  file: JavaFile,
  node: Node,
  outer: JavaClass | undefined,
  depth: number,
): void {
  const kind = KINDS.get(node.type);
  if (!kind) return;
  const declaration = readDeclaration(file, node);
  if (depth > LIMITS.depth) refuse(declaration.range, "limit/depth", { limit: LIMITS.depth });

  const home = outer?.name ?? file.packageName;
  const name = home === "" ? declaration.name : `${home}.${declaration.name}`;
  if (program.classes.has(name)) refuse(declaration.range, "java/declared-twice", { name });
  if (outer?.kind === "interface") declaration.modifiers.add("public").add("static");
  if (kind !== "class") declaration.modifiers.add("static");
  if (kind === "enum" || kind === "record") declaration.modifiers.add("final");

  const binaryName = outer ? `${outer.binaryName}$${declaration.name}` : name;
  const javaClass = {
    ...emptyClass(name, kind),
    ...declaration,
    name,
    binaryName,
    file,
    node,
    outer,
  };
  program.classes.set(name, javaClass);
  for (const member of membersOf(node)) declareClass(program, file, member, javaClass, depth + 1);
}

/** Reads what stands before a class's body: its type parameters and what it extends. */
export function readHeader(scope: Scope, javaClass: JavaClass, node: Node): void {
  javaClass.typeParameters = scope.typeParameters(node, javaClass.name);
  const typesIn = (list: Node | undefined): ClassType[] =>
    childrenOf(list)
      .map((type) => scope.type(type))
      .filter((type) => type.kind === "class");
  const interfaces = childOfType(node, "super_interfaces", "extends_interfaces");
  javaClass.superclass = typesIn(part(node, "superclass"))[0];
  javaClass.interfaces = typesIn(interfaces && childOfType(interfaces, "type_list"));
}
