import type { JavaMethod } from "../model";
import { boxedName, typeText } from "../types";
import type { JavaValue } from "../value";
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
  return onlyOne(fitting) ?? onlyOne(exact) ?? notFollowed();
}

/** Those with the nearest one's signature are overridden by it. */
function onlyOne(methods: JavaMethod[]): JavaMethod | undefined {
  const signatures = new Set(
    methods.map(({ parameters }) => parameters.map(({ type }) => typeText(type)).join()),
  );
  return signatures.size === 1 ? methods[0] : undefined;
}
