import { definitionOf, type Expression } from "../../../java/definitions";
import { childOfType, enclosing, part } from "../../../java/nodes";
import { boxedName, classType, simpleName, type JavaType } from "../../../jvm/types";

/** The class or interface of Flink's that a user's function is one of. */
export interface FlinkFunction {
  /** Simple, and without `Rich`. */
  name: string;
  args: JavaType[];
}

/** The function class whose code holds the expression. */
export function functionAround(expression: Expression): string {
  const creation = anonymousAround(expression);
  return creation ? anonymousName(creation) : (expression.scope.owner?.name ?? "");
}

/** The class that an argument creates and its superclasses, since any of them may declare state. */
export function functionsGiven(argument: Expression): string[] {
  const creation = definitionOf(argument);
  const { node, scope } = creation;
  if (node.type !== "object_creation_expression") return [];
  const supertypes = scope.program.supertypeNames(boxedName(scope.type(part(node, "type"))));
  return childOfType(node, "class_body")
    ? [anonymousName(creation), ...supertypes]
    : [...supertypes];
}

export function flinkFunctionAround(expression: Expression): FlinkFunction | undefined {
  const creation = anonymousAround(expression);
  if (creation) return flinkFunctionGiven(creation);
  return flinkFunctionOf(classType(expression.scope.owner?.name ?? ""), expression);
}

/** Nothing for a lambda, whose types only the compiler knows. */
export function flinkFunctionGiven(argument: Expression): FlinkFunction | undefined {
  const creation = definitionOf(argument);
  const { node, scope } = creation;
  if (node.type !== "object_creation_expression") return undefined;
  return flinkFunctionOf(scope.type(part(node, "type")), creation);
}

function flinkFunctionOf(type: JavaType, { scope }: Expression): FlinkFunction | undefined {
  const { program } = scope;
  const lineage = program.boundLineage(type);
  const interfaces = lineage.flatMap(({ name }) => program.find(name)?.interfaces ?? []);
  for (const each of [type, ...lineage, ...interfaces]) {
    if (each.kind !== "class" || each.args.length === 0 || program.classes.has(each.name)) continue;
    const name = simpleName(each.name).replace(/^Rich/, "");
    if (/(Function|KeySelector)$/.test(name)) return { name, args: each.args };
  }
  return undefined;
}

function anonymousAround({ node, scope }: Expression): Expression | undefined {
  const owner = enclosing(node, "class_body")?.parent;
  return owner?.type === "object_creation_expression" ? { node: owner, scope } : undefined;
}

function anonymousName({ node, scope }: Expression): string {
  return `${scope.file.source.fileIndex}@${node.startIndex}`;
}
