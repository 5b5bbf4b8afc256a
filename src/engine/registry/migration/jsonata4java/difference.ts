import type { JavaCause } from "../../../format/messages/registry-messages";
import type { Span } from "./syntax-tree";

/** A place in an expression at which JSONata4Java parts from the `jsonata` package. */
export interface Difference extends Span {
  cause: JavaCause;
}

/** Thrown to stop a rule at a difference: what the package would go on to make is not Java's. */
export class DifferenceReached extends Error {
  constructor(readonly difference: Difference) {
    super(difference.cause);
  }
}

/** For these Java is known to throw. For the others it may throw, or give another value. */
export function throwsInJava(cause: JavaCause): boolean {
  return ["syntax", "keyword", "unknown-function"].includes(cause) || escapesOnFailure(cause);
}

/** A `ClassCastException` is no `RuleException`, so the client never asks the rule's `onFailure`. */
export function escapesOnFailure(cause: JavaCause): boolean {
  return cause === "reduce-seed" || cause === "bare-chain";
}
