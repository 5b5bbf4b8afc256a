import type { Node } from "web-tree-sitter";
import type { SourceRange } from "../../format/source";
import { shortTypeText, type JavaType } from "../../jvm/types";
import type { JavaClass } from "../model";
import { argumentsOf, part, tokensOf } from "../nodes";
import type { Scope } from "../scope";

/**
 * What is known of a value when code is traced: followed without being run. Where `java/run` needs
 * the very value, a trace needs to know where each value came from, and goes on past what it cannot know.
 */
export type Traced = Constant | TracedList | TracedObject | Lambda | Opaque | Handle;

export interface Constant {
  kind: "constant";
  value: string | number | boolean | null;
  /** It is the default of a setting, which a deployment may override. */
  isAssumed?: boolean;
}

/** An array or a collection whose elements are known. */
export interface TracedList {
  kind: "list";
  items: Traced[];
}

/** An object of a class in the sources, or of an anonymous one. */
export interface TracedObject extends Site {
  kind: "object";
  type: JavaType;
  /** Absent for an anonymous class that extends a library's. */
  javaClass?: JavaClass;
  anonymousBody?: Node;
  args: Traced[];
  fields: Map<string, Traced>;
  /** For an enum's constant. */
  constantName?: string;
}

/** A lambda or a method reference. */
export interface Lambda extends Site {
  kind: "lambda";
}

/** What a library, a caller or the outside world gives. Only how it was made is known. */
export interface Opaque extends Call {
  kind: "opaque";
  /** The class that is created or named, or else the type of the first variable that held it. */
  type?: JavaType;
  /** The calls that have been made on it since. */
  calls: Call[];
}

/** An object that the `Library` models itself. */
export interface Handle {
  kind: "handle";
  call(call: Call): Traced | undefined;
  /** Learns the type of a variable that holds it. */
  declaredAs?(type: JavaType): void;
  /** Learns of a call of the sources' own that has given it back, and of that method's type. */
  returnedBy?(call: Call, type: JavaType): void;
}

/** A piece of code, with all that gives its names their values. */
export interface Site {
  node: Node;
  frame: Frame;
}

export interface Call extends Site {
  /** The method, the class that is created, or the variable or operator that gives the value. */
  name: string;
  receiver?: Traced;
  /** The simple name of the class of a static call. */
  className?: string;
  args: Traced[];
}

export interface Frame {
  scope: Scope;
  self?: TracedObject;
  locals: Map<string, Traced>;
  /** The frame around a lambda or an anonymous class. */
  outer?: Frame;
  /** What a branch that may or may not be taken has returned. */
  mayReturn?: Traced;
}

export function constant(value: Constant["value"], ...madeOf: Traced[]): Constant {
  const isAssumed = madeOf.some((each) => each.kind === "constant" && each.isAssumed);
  return { kind: "constant", value, isAssumed };
}

export function opaque(call: Site & Partial<Call>, type?: JavaType): Opaque {
  return { kind: "opaque", name: call.node.text, args: [], ...call, type, calls: [] };
}

export function textIn(value: Traced | undefined): string | undefined {
  return value?.kind === "constant" && typeof value.value === "string" ? value.value : undefined;
}

export function numberIn(value: Traced | undefined): number | undefined {
  return value?.kind === "constant" && typeof value.value === "number" ? value.value : undefined;
}

/** Nothing where the code alone does not settle it. */
export function truthOf(value: Traced): boolean | undefined {
  const isKnown = value.kind === "constant" && !value.isAssumed && typeof value.value === "boolean";
  return isKnown ? value.value === true : undefined;
}

/** A call's name without the chain before it, or else the whole piece of code. */
export function rangeOf({ node, frame }: Site): SourceRange {
  const name = node.type === "method_invocation" ? part(node, "name") : undefined;
  return frame.scope.rangeOf(name ?? node);
}

/** The value and those that it is called on, back to the start of a chain such as a builder's. */
export function chainOf(value: Traced): Opaque[] {
  const chain: Opaque[] = [];
  for (let at: Traced | undefined = value; at?.kind === "opaque"; at = at.receiver) chain.push(at);
  return chain;
}

/** The value that a call's receiver or one of its arguments had, by its node. */
export function valueOfPart(whole: Traced, node: Node): Traced | undefined {
  if (whole.kind !== "opaque" && whole.kind !== "object") return undefined;
  if (node.id === whole.node.id) return whole;
  if (whole.kind === "opaque" && node.id === part(whole.node, "object")?.id) return whole.receiver;
  return whole.args[argumentsOf(whole.node).findIndex(({ id }) => id === node.id)];
}

/** Values can share parts, so a fingerprint that followed every path could double at each level. */
const MOST_PARTS = 400;

/** A text that is equal for two values that are made alike, whatever variables they went through. */
export function fingerprintOf(start: Traced | Call): string {
  let parts = 0;
  const ofAll = (values: Traced[]): string => values.map(of).join(", ");

  function ofCall({ name, receiver, className, args, node }: Call): string {
    if (node.type === "binary_expression") return args.map(of).join(` ${name} `);
    const owner = receiver ? of(receiver) : className;
    if (node.type === "array_access") return `${owner}[${ofAll(args)}]`;
    const hasArguments = args.length > 0 || part(node, "arguments") !== undefined;
    return `${owner ? `${owner}.` : ""}${name}${hasArguments ? `(${ofAll(args)})` : ""}`;
  }

  function of(value: Traced): string {
    if (++parts > MOST_PARTS) return "…";
    switch (value.kind) {
      case "constant":
        return JSON.stringify(value.value);
      case "list":
        return `[${ofAll(value.items)}]`;
      case "object":
        return value.constantName ?? `${shortTypeText(value.type)}(${ofAll(value.args)})`;
      case "lambda":
        return tokensOf(value.node.text).join(" ");
      case "opaque":
        return ofCall(value);
      case "handle":
        return "";
    }
  }

  return "kind" in start ? of(start) : ofCall(start);
}
