import type { Node } from "web-tree-sitter";
import { boxedName, primitiveOf, simpleName, type JavaType } from "../../jvm/types";
import { STRING } from "../../jvm/value";
import type { JavaClass, JavaMethod, Parameter } from "../model";
import { childrenOf, part, partText } from "../nodes";
import type { Program } from "../program";
import type { Frame, Traced, TracedObject } from "./traced";
import type { Tracer } from "./tracer";

/** A method of a named class, or of an anonymous one, which has no `owner`. */
export type Method = Pick<JavaMethod, "name" | "parameters" | "body" | "accesses"> & {
  owner?: JavaClass;
  returns?: JavaType;
};

/** An object's methods, nearest first, so that one which overrides another comes before it. */
export function methodsOf(self: TracedObject, program: Program): Method[] {
  const own = childrenOf(self.anonymousBody).filter(({ type }) => type === "method_declaration");
  const anonymous = own.map((node) => ({
    name: partText(node, "name"),
    parameters: parametersOf(node, self.frame),
    body: part(node, "body"),
  }));
  return [...anonymous, ...(self.javaClass ? inheritedMethods(self.javaClass, program) : [])];
}

export function inheritedMethods(javaClass: JavaClass, program: Program): JavaMethod[] {
  const supertypes = [...program.supertypeNames(javaClass.name)].flatMap(
    (name) => program.classes.get(name) ?? [],
  );
  const owners = new Set([...program.lineage(javaClass), ...supertypes]);
  return [...owners].flatMap(({ methods }) =>
    methods.filter(({ body, accesses }) => body ?? accesses),
  );
}

/** Of a method's declaration or of a lambda. */
export function parametersOf(node: Node, { scope }: Frame): Parameter[] {
  const list = part(node, "parameters");
  const parameters = list?.type === "identifier" ? [list] : childrenOf(list);
  return parameters.map((each) => ({
    name: each.type === "identifier" ? each.text : partText(each, "name"),
    type: scope.type(part(each, "type")),
  }));
}

/** The compiler goes by declared types. A trace goes by the count, and then by what the values show. */
export function overloadOf<Candidate extends Method>(
  candidates: Candidate[],
  args: Traced[],
): Candidate | undefined {
  const fitting = candidates.filter(({ parameters }) =>
    parameters.at(-1)?.isVarargs
      ? args.length >= parameters.length - 1
      : args.length === parameters.length,
  );
  const misfits = ({ parameters }: Method): number =>
    args.filter((arg, at) => !mayHold(parameters[at]?.type, arg)).length;
  return fitting.toSorted((a, b) => misfits(a) - misfits(b))[0];
}

function mayHold(type: JavaType | undefined, value: Traced): boolean {
  if (!type || type.kind === "variable") return true;
  const className = boxedName(type);
  const isScalar = className === STRING || primitiveOf(className) !== undefined;
  if (value.kind === "constant") {
    if (value.value === null) return type.kind !== "primitive";
    return isScalar && (typeof value.value === "string") === (className === STRING);
  }
  if (value.kind === "opaque")
    return !value.type || simpleName(boxedName(value.type)) === simpleName(className);
  return !isScalar;
}

export function bindArguments(
  parameters: Parameter[],
  args: Traced[],
  frame: Frame,
  tracer: Tracer,
): void {
  parameters.forEach(({ name, type, isVarargs }, at) => {
    const rest = args.slice(at);
    const isSpread = isVarargs && !(rest.length === 1 && rest[0]?.kind === "list");
    const value: Traced | undefined = isSpread ? { kind: "list", items: rest } : args[at];
    if (value) frame.locals.set(name, tracer.typed(value, type));
  });
}
