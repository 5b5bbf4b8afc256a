import type { JavaMethod } from "../model";
import { boxedName, primitiveOf, typeText } from "../../jvm/types";
import { STRING, type JavaValue } from "../../jvm/value";
import { notFollowed } from "./frame";

/**
 * The one candidate that takes so many arguments, or else the one that takes exactly their classes.
 * Candidates come nearest first.
 */
export function overloadFor(candidates: JavaMethod[], args: JavaValue[]): JavaMethod {
  const fitting = candidates.filter(({ parameters }) => parameters.length === args.length);
  const classes = args.map((arg) => (arg && "className" in arg ? arg.className : "")).join();
  const exact = fitting.filter(
    ({ parameters }) => parameters.map(({ type }) => boxedName(type)).join() === classes,
  );
  const chosen = onlyOne(fitting) ?? onlyOne(exact) ?? notFollowed();
  const isVarargs = chosen.parameters.at(-1)?.isVarargs === true;
  return isVarargs || fitting.some((other) => mayBeMeant(other, chosen)) ? notFollowed() : chosen;
}

/** The compiler chooses by declared types, and a value shows neither those nor whether it is boxed. */
function mayBeMeant(other: JavaMethod, chosen: JavaMethod): boolean {
  if (onlyOne([other, chosen])) return false;
  return other.parameters.every(({ type }, at) => {
    const exact = chosen.parameters[at]?.type ?? type;
    if (boxedName(type) === boxedName(exact)) return true;
    if (type.kind === "primitive") return exact.kind === "class" && !!primitiveOf(exact.name);
    return boxedName(type) !== STRING && !primitiveOf(boxedName(type));
  });
}

/** Those with the nearest one's signature are overridden by it. */
function onlyOne(methods: JavaMethod[]): JavaMethod | undefined {
  const signatures = new Set(
    methods.map(({ parameters }) => parameters.map(({ type }) => typeText(type)).join()),
  );
  return signatures.size === 1 ? methods[0] : undefined;
}
