// Each node of a syntax tree is a call into the parser, and a POJO is mostly bare fields and
// accessors. Those are read from their text, if their types have been met before in the class.
import type { Node } from "web-tree-sitter";
import { rangeIn } from "../format/source";
import type { Declaration, JavaClass, JavaField, JavaMethod } from "./model";
import { part } from "./nodes";
import type { Scope } from "./scope";

const TYPE = String.raw`[\w.]+(?:<[\w.<>, ]+>)?(?:\[\])*`;
const HEAD = String.raw`^(?:(public|protected|private) )?(${TYPE}) (\w+)`;
const FIELD = new RegExp(`${HEAD};$`);
const METHOD = new RegExp(String.raw`${HEAD}\((?:(${TYPE}) (\w+))?\)\s*\{`);

export function plainField(scope: Scope, owner: JavaClass, node: Node): JavaField | undefined {
  const [, access, typeText = "", name = ""] = FIELD.exec(node.text) ?? [];
  const type = scope.typeWritten(typeText);
  if (!type || owner.kind === "interface") return undefined;
  const declaration = declarationOf(scope, node, access, typeText, name);
  return Object.assign(declaration, { type, owner, initializer: undefined });
}

/** One with no parameter, or with one. */
export function plainMethod(scope: Scope, owner: JavaClass, node: Node): JavaMethod | undefined {
  const [, access, typeText = "", name = "", parameterText, parameterName = ""] =
    METHOD.exec(node.text) ?? [];
  const returns = scope.typeWritten(typeText);
  const type = parameterText === undefined ? undefined : scope.typeWritten(parameterText);
  if (!returns || (parameterText !== undefined && !type) || owner.kind === "interface")
    return undefined;
  const parameters = type ? [{ name: parameterName, type, annotations: [] }] : [];
  const declaration = declarationOf(scope, node, access, typeText, name);
  return Object.assign(declaration, { owner, parameters, returns, body: part(node, "body") });
}

function declarationOf(
  { file }: Scope,
  node: Node,
  access: string | undefined,
  typeText: string,
  name: string,
): Declaration {
  const start = node.startIndex + (access ? access.length + 1 : 0) + typeText.length + 1;
  const range = rangeIn(file.source, start, start + name.length);
  return { name, modifiers: new Set(access ? [access] : []), annotations: [], range };
}
