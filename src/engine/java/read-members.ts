import type { Node } from "web-tree-sitter";
import { refuse } from "../format/diagnostic";
import { addLombokMembers } from "./lombok";
import { generatedMethod, isInstanceField } from "./model";
import type { JavaClass, JavaField, JavaMethod, Parameter } from "./model";
import { childOfType, childrenOf, part, partText } from "./nodes";
import { plainField, plainMethod } from "./plain-members";
import { membersOf } from "./read-classes";
import { readDeclaration } from "./read-declaration";
import type { Scope } from "./scope";
import type { JavaType } from "../jvm/types";

/** Reads a class's fields, methods and constructors, with those that are written for it. */
export function readMembers(scope: Scope, owner: JavaClass, node: Node): void {
  for (const component of childrenOf(part(node, "parameters"))) {
    const named = childOfType(component, "variable_declarator") ?? component;
    const { type } = readParameter(scope, component);
    owner.fields.push({ ...readDeclaration(scope.file, component, named), type, owner });
  }
  for (const member of membersOf(node)) readMember(scope, owner, member);
  refuseDuplicates([...owner.constants, ...owner.fields]);
  addLombokMembers(owner);
  addImplicitMembers(owner);
}

function readMember(scope: Scope, owner: JavaClass, node: Node): void {
  switch (node.type) {
    case "field_declaration":
    case "constant_declaration":
      for (const field of readFields(scope, owner, node)) {
        owner.fields.push(field);
        if (field.initializer && isInstanceField(field)) owner.initializers.push(field);
      }
      break;
    case "method_declaration":
      owner.methods.push(plainMethod(scope, owner, node) ?? readMethod(scope, owner, node));
      break;
    case "constructor_declaration":
      owner.constructors.push(readMethod(scope, owner, node));
      break;
    case "compact_constructor_declaration": {
      const parameters = owner.fields.filter(isInstanceField);
      owner.constructors.push({ ...readMethod(scope, owner, node), parameters });
      break;
    }
    case "enum_constant":
      owner.constants.push(readDeclaration(scope.file, node));
      // A constant with a body is a subclass.
      if (part(node, "body")) owner.modifiers.delete("final");
      break;
    case "block":
      owner.initializers.push({ block: node });
      break;
  }
}

function readFields(scope: Scope, owner: JavaClass, node: Node): JavaField[] {
  const plain = plainField(scope, owner, node);
  if (plain) return [plain];
  const type = scope.memberType(part(node, "type"));
  return node.childrenForFieldName("declarator").map((declarator) => {
    const declaration = readDeclaration(scope.file, node, declarator);
    if (owner.kind === "interface") declaration.modifiers.add("static").add("final");
    const initializer = part(declarator, "value");
    const ownType = scope.withDimensions(type, declarator);
    return Object.assign(declaration, { type: ownType, owner, initializer });
  });
}

function readMethod(classScope: Scope, owner: JavaClass, node: Node): JavaMethod {
  const scope = classScope.insideMethod(node);
  const declaration = readDeclaration(scope.file, node);
  if (owner.kind === "interface" && !declaration.modifiers.has("private")) {
    declaration.modifiers.add("public");
  }
  const parameters = childrenOf(part(node, "parameters"))
    .filter(({ type }) => type !== "receiver_parameter")
    .map((parameter) => readParameter(scope, parameter));
  const returnType = part(node, "type");
  const returns: JavaType = returnType
    ? scope.withDimensions(scope.memberType(returnType), node)
    : { kind: "primitive", name: "void" };
  return Object.assign(declaration, { owner, parameters, returns, body: part(node, "body") });
}

function readParameter(scope: Scope, node: Node): Parameter {
  if (node.type !== "spread_parameter") {
    // Each node is fetched from the parser, so the text says first whether there is one to fetch.
    const { text } = node;
    const element = scope.memberType(part(node, "type"));
    const type = text.endsWith("]") ? scope.withDimensions(element, node) : element;
    const annotations = text.includes("@") ? readDeclaration(scope.file, node).annotations : [];
    return { name: partText(node, "name"), type, annotations };
  }
  const [element, declarator = node] = childrenOf(node).filter(({ type }) => type !== "modifiers");
  return {
    name: partText(declarator, "name"),
    type: { kind: "array", element: scope.type(element) },
    isVarargs: true,
  };
}

function refuseDuplicates(members: Pick<JavaField, "name" | "range">[]): void {
  const names = new Set<string>();
  for (const { name, range } of members) {
    if (names.has(name)) refuse(range, "java/declared-twice", { name });
    names.add(name);
  }
}

function addImplicitMembers(owner: JavaClass): void {
  if (owner.kind === "class" && owner.constructors.length === 0) {
    const access = owner.modifiers.has("public") ? "public" : "package";
    owner.constructors.push(generatedMethod(owner, owner.name, access));
  }
  if (owner.kind === "record" && !owner.methods.some(({ name }) => name === "hashCode")) {
    const hashedFields = owner.fields.filter(isInstanceField);
    owner.methods.push(generatedMethod(owner, "hashCode", "public", { hashedFields }));
  }
}
