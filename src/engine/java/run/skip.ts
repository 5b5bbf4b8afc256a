import type { Node } from "web-tree-sitter";
import { excerptOf, tokensOf } from "../nodes";
import type { Computed, JavaValue } from "../../jvm/value";
import type { Frame } from "./frame";

const ASSIGNED =
  /([\p{L}\p{N}_$]+) (?:\+ \+|- -|(?:[-+*/%&|^] |< < |> > (?:> )?)?=(?! =))|(?:\+ \+|- -) (?:this \. )?([\p{L}\p{N}_$]+)/gu;

/**
 * Passes over code that is not followed. Whatever it may have changed becomes `computed` too,
 * because a value from before it would be a made-up one.
 */
export function skip(node: Node, frame: Frame): Computed {
  const computed: Computed = { kind: "computed", expression: excerptOf(node) };
  const tokens = tokensOf(node.text);
  const mentioned = new Set(tokens);
  const assigned = new Set([...tokens.join(" ").matchAll(ASSIGNED)].map(([, a, b]) => a ?? b));
  const mayChange = (name: string, value: JavaValue): boolean =>
    assigned.has(name) || (mentioned.has(name) && isMutable(value));

  for (const [name, local] of frame.locals) {
    if (mayChange(name, local.value)) local.value = computed;
  }
  const fields = frame.self?.fields ?? new Map<string, JavaValue>();
  const reachesAll = fields.size > 0 && reachesSelf(node, tokens, frame);
  for (const name of reachesAll ? fields.keys() : mentioned) {
    const value = fields.get(name);
    if (value !== undefined && (reachesAll || mayChange(name, value))) fields.set(name, computed);
  }
  frame.interpreter.noteSkipped(tokens.length + frame.locals.size + (reachesAll ? fields.size : 0));
  return computed;
}

export function isMutable(value: JavaValue): boolean {
  return value?.kind === "object" || value?.kind === "sequence" || value?.kind === "map";
}

/** Whether the code hands on `this`, leaves early, or calls a method that could set any field. */
function reachesSelf(node: Node, tokens: string[], { scope, self }: Frame): boolean {
  if (node.type !== "return_statement" && tokens.includes("return")) return true;
  const javaClass = scope.program.find(self?.className);
  const isOwnMethod = (name: string): boolean =>
    javaClass !== undefined &&
    scope.program.methodsNamed(javaClass, name).some(({ modifiers }) => !modifiers.has("static"));
  return tokens.some((token, index) => {
    const next = tokens[index + 1];
    if (token === "this" || token === "super") return next !== "." || tokens[index + 3] === "(";
    return next === "(" && tokens[index - 1] !== "." && isOwnMethod(token);
  });
}
