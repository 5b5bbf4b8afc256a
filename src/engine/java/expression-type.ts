import type { Node } from "web-tree-sitter";
import { boxedName, classType, type JavaType } from "../jvm/types";
import { BOOLEAN, DOUBLE, FLOAT, INTEGER, LONG, STRING } from "../jvm/value";
import { TUPLE_PACKAGE } from "./library";
import { argumentsOf, childrenOf, part, partText } from "./nodes";
import type { Program } from "./program";
import type { Scope } from "./scope";

/** Arithmetic gives the widest of its operands. */
const NUMBERS = [INTEGER, LONG, FLOAT, DOUBLE];

const GIVES_STRING = /^(toString|substring|trim|to(Lower|Upper)Case|concat|replace\w*|name)$/;

/** The type of a simple expression, as the compiler would infer it. `variables` are a lambda's. */
export function typeOfExpression(
  node: Node | undefined,
  scope: Scope,
  variables: Map<string, JavaType | undefined>,
): JavaType | undefined {
  const typeOf = (inner: Node | undefined): JavaType | undefined =>
    typeOfExpression(inner, scope, variables);
  switch (node?.type) {
    case "identifier":
      return variables.get(node.text);
    case "string_literal":
      return classType(STRING);
    case "decimal_integer_literal":
      return classType(/l$/i.test(node.text) ? LONG : INTEGER);
    case "decimal_floating_point_literal":
      return classType(/f$/i.test(node.text) ? FLOAT : DOUBLE);
    case "parenthesized_expression":
      return typeOf(childrenOf(node)[0]);
    case "cast_expression":
    case "object_creation_expression":
      return scope.type(part(node, "type"));
    case "ternary_expression":
      return typeOf(part(node, "consequence")) ?? typeOf(part(node, "alternative"));
    case "binary_expression":
      return operatorType(partText(node, "operator"), childrenOf(node).map(typeOf));
    case "field_access":
      return memberType(typeOf(part(node, "object")), partText(node, "field"), scope.program);
    case "method_invocation": {
      const [owner, name] = [partText(node, "object"), partText(node, "name")];
      if (owner === "String") return classType(STRING);
      if (/^Tuple\d+$/.test(owner) && name === "of")
        return tupleType(argumentsOf(node).map(typeOf));
      const className = owner === "" ? scope.owner?.name : scope.findClass(owner);
      const receiver =
        typeOf(part(node, "object")) ??
        (className === undefined ? undefined : classType(className));
      const fallback = GIVES_STRING.test(name) ? classType(STRING) : undefined;
      return resultType(receiver, name, argumentsOf(node).length, scope.program) ?? fallback;
    }
    default:
      return undefined;
  }
}

function operatorType(operator: string, operands: (JavaType | undefined)[]): JavaType | undefined {
  if (/^([<>=!]=|[<>]|&&|\|\|)$/.test(operator)) return classType(BOOLEAN);
  const names = operands.map((type) => (type ? boxedName(type) : ""));
  if (operator === "+" && names.includes(STRING)) return classType(STRING);
  const widest =
    names.every((name) => NUMBERS.includes(name)) &&
    NUMBERS.findLast((name) => names.includes(name));
  return widest ? classType(widest) : undefined;
}

export function tupleType(parts: (JavaType | undefined)[]): JavaType | undefined {
  const args = parts.flatMap((type) => (type ? boxedType(type) : []));
  return args.length === parts.length
    ? classType(`${TUPLE_PACKAGE}.Tuple${args.length}`, args)
    : undefined;
}

export function boxedType(type: JavaType): JavaType {
  return type.kind === "primitive" ? classType(boxedName(type)) : type;
}

export function memberType(
  owner: JavaType | undefined,
  name: string,
  program: Program,
): JavaType | undefined {
  return owner && program.storedFields(owner).find(({ field }) => field.name === name)?.type;
}

/** What a method returns. A record's accessor, and a generated class's getter, go by their field. */
export function resultType(
  owner: JavaType | undefined,
  name: string,
  argumentCount: number | undefined,
  program: Program,
): JavaType | undefined {
  const javaClass = owner && program.classOf(owner);
  const method = (javaClass ? program.methodsNamed(javaClass, name) : []).find(
    ({ parameters }) => argumentCount === undefined || parameters.length === argumentCount,
  );
  return method?.returns ?? memberType(owner, fieldOfGetter(name), program);
}

/** `getUser` and `isActive` stand for `user` and `active`. Any other name stands for itself. */
export function fieldOfGetter(name: string): string {
  return name.replace(/^(?:get|is)(\p{Lu})/u, (_, first: string) => first.toLowerCase());
}
