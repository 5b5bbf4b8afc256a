import type { Node } from "web-tree-sitter";
import { Thrown } from "../../jvm/thrown";
import type { JavaClass, JavaField, JavaMethod } from "../model";
import type { Scope } from "../scope";
import type { JavaType } from "../../jvm/types";
import type { JavaValue, ValueOf } from "../../jvm/value";

/** The code is beyond the simple forms that we evaluate. What it yields becomes `computed`. */
export class NotFollowed extends Error {}

/** The code takes more steps than its size accounts for. Nothing is known of what it does. */
export class GaveUp extends Error {}

export function notFollowed(): never {
  throw new NotFollowed();
}

export function thrown(exception: string): never {
  throw new Thrown(exception);
}

export interface Variable {
  type?: JavaType;
  value: JavaValue;
}

/** One running method, constructor or initializer. */
export interface Frame {
  interpreter: Interpreter;
  scope: Scope;
  self?: ValueOf<"object">;
  locals: Map<string, Variable>;
}

/** What expressions, statements and calls need of each other. */
export interface Interpreter {
  /** The value, or `computed` where the expression is not followed. */
  evaluate(node: Node, frame: Frame, type?: JavaType): JavaValue;
  construct(javaClass: JavaClass, args: JavaValue[]): ValueOf<"object">;
  invoke(method: JavaMethod, self: Frame["self"], args: JavaValue[]): JavaValue;
  constant(field: JavaField): JavaValue;
  /** Counts one step, and gives up on code that runs too long or nests too deep. */
  step<T>(action: () => T): T;
  /** Notes that code was skipped, which for all we know would have thrown, and the steps it took. */
  noteSkipped(steps: number): void;
}
