import type { Node } from "web-tree-sitter";
import type { JavaType } from "../../jvm/types";
import type { JavaField } from "../model";
import type { Program } from "../program";
import type { Call, Frame, Site, Traced } from "./traced";

/** Gives a meaning to calls that leave the sources. */
export interface Library {
  /** Nothing for a call that means nothing to it. */
  call(call: Call): Traced | undefined;
}

/** A condition or a collection that the code alone does not settle. What depends on it is traced once. */
export interface Guess extends Site {
  on: Traced;
}

/** The trace has taken more steps than any wiring needs. */
export class TooLong extends Error {
  constructor(readonly site: Site) {
    super("The trace is too long");
  }
}

const MOST_STEPS = 200_000;

/** Nested expressions and calls, far past what people write and short of the stack's end. */
const DEEPEST = 600;

/** What the modules of a trace share. They call each other through it, so that none imports its caller. */
export abstract class Tracer {
  /** The guesses under which the present code runs, outermost first. */
  readonly guesses: Guess[] = [];
  readonly statics = new Map<JavaField | string, Traced>();
  /** The bodies of the methods that are running, and of all that have run. */
  readonly running = new Set<number>();
  readonly reached = new Set<number>();
  library: Library = { call: () => undefined };
  steps = 0;
  /** How many calls have gone to objects that the library models. */
  handleCalls = 0;
  private depth = 0;

  constructor(readonly program: Program) {}

  abstract evaluate(node: Node, frame: Frame): Traced;

  /** Runs a method's or a lambda's body, and gives what it returns. */
  abstract run(body: Node, frame: Frame): Traced;

  guessing<Result>(guess: Guess, trace: () => Result): Result {
    const before = this.guesses.length;
    this.guesses.push(guess);
    try {
      return trace();
    } finally {
      this.guesses.length = before;
    }
  }

  /** Lets the value learn from the type of a variable, a parameter or a cast that it passes through. */
  typed(value: Traced, type: JavaType): Traced {
    if (value.kind === "handle") value.declaredAs?.(type);
    if (value.kind === "opaque" && type.kind === "class" && !hasArguments(value.type)) {
      if (!value.type || hasArguments(type)) value.type = type;
    }
    return value;
  }

  protected step<Result>(site: Site, trace: () => Result): Result {
    if (++this.steps > MOST_STEPS || this.depth > DEEPEST) throw new TooLong(site);
    this.depth++;
    try {
      return trace();
    } finally {
      this.depth--;
    }
  }
}

function hasArguments(type: JavaType | undefined): boolean {
  return type?.kind === "class" && type.args.length > 0;
}
