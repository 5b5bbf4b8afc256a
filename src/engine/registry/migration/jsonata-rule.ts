import jsonata from "jsonata";
import type { HaltCause } from "../../format/messages/registry-messages";
import { Halt } from "./halt";
import { JavaComparison, type Expr } from "./jsonata4java";
import { DifferenceReached, type Difference } from "./jsonata4java/difference";
import { LinearRegExp } from "./linear-regexp";
import { isFunction } from "./rule-data";

export type RuleOutcome =
  | { result: unknown }
  | { error: string }
  | { halt: HaltCause }
  | { java: Difference };

/** A rule has this long, and a little more for each record, before it counts as running away. */
const GRACE_MS = 1000;
const MS_PER_RECORD = 20;
const MS_PER_SIZE = 0.01;
const DEEPEST_CALLS = 2000;
/** What a rule may build: this much, plus a multiple of the record that it was given. */
const LARGEST_VALUE = 200_000;
const GROWTH = 10;
/** What each value counts for, beside the characters of its strings. */
const VALUE_SIZE = 10;

const HALTS = new Map<string, HaltCause>([
  ["D1011", "depth"],
  ["D2014", "size"],
  ["D2015", "size"],
]);

/** One JSONata expression, run on record after record within limits of time and size. */
export class JsonataRule {
  private compiled: { expression: jsonata.Expression; java: JavaComparison } | undefined;
  private readonly options = {
    RegexEngine: LinearRegExp as unknown as RegExpConstructor,
    stack: DEEPEST_CALLS,
    sequence: 0,
  };
  private timeLeft = GRACE_MS;
  private deadline = 0;
  private largest = 0;
  private sizes = new WeakMap<object, number>();
  /** A rule that has run away once is not run again. */
  private halted: HaltCause | undefined;

  constructor(private readonly source: string) {
    // JSONata works on all of an object's members at once, and counts each as a level of depth.
    this.options.stack += source.length;
  }

  /** Where JSONata4Java parts from this text. Empty until the rule has run, or if it does not parse. */
  get javaDifferences(): Difference[] {
    return this.compiled?.java.differences ?? [];
  }

  /** `longs` are the strings in the input that stand for longs beyond 2^53. */
  async run(input: unknown, longs: ReadonlySet<string>): Promise<RuleOutcome> {
    if (this.halted) return { halt: this.halted };
    this.sizes = new WeakMap();
    const size = this.sizeOf(input);
    this.largest = LARGEST_VALUE + GROWTH * size;
    this.options.sequence = this.largest / VALUE_SIZE;
    try {
      this.compiled ??= this.compile();
      const allowance = MS_PER_RECORD + (size + this.source.length) * MS_PER_SIZE;
      this.deadline = performance.now() + this.timeLeft + allowance;
      this.compiled.java.startRecord(longs);
      return { result: await this.compiled.expression.evaluate(input) };
    } catch (thrown) {
      if (thrown instanceof DifferenceReached) return { java: thrown.difference };
      const halt = haltIn(thrown);
      if (halt !== "regex") this.halted = halt;
      return halt ? { halt } : { error: describe(thrown) };
    } finally {
      this.timeLeft = Math.min(GRACE_MS, this.deadline - performance.now());
    }
  }

  private compile(): { expression: jsonata.Expression; java: JavaComparison } {
    const expression = jsonata(this.source, this.options);
    const java = new JavaComparison(this.source, expression.ast() as Expr);
    expression.assign(hook("entry"), (node: Expr) => java.enter(node));
    expression.assign(
      hook("exit"),
      (node: Expr, input: unknown, scope: object, result: unknown) => {
        if (performance.now() > this.deadline) throw new Halt("time");
        if (this.sizeOf(result) > this.largest) throw new Halt("size");
        java.leave(node, input, scope, result);
      },
    );
    // The one built-in that makes a value of any size in a single step.
    const limitedPad = (text?: string, width = 0, filler?: string): string | undefined => {
      if (Math.abs(width) > this.largest) throw new Halt("size");
      return text === undefined ? undefined : pad(text, width, filler || " ");
    };
    expression.registerFunction("pad", limitedPad, "<s-ns?:s>");
    return { expression, java };
  }

  /** The size once written out, so a value that is used twice counts twice. */
  private sizeOf(value: unknown): number {
    if (typeof value === "string") return VALUE_SIZE + value.length;
    if (typeof value !== "object" || value === null || isFunction(value)) return VALUE_SIZE;
    let size = this.sizes.get(value);
    if (size === undefined) {
      this.sizes.set(value, VALUE_SIZE);
      size = Object.values(value).reduce<number>(
        (sum, part) => sum + this.sizeOf(part),
        VALUE_SIZE,
      );
      this.sizes.set(value, size);
    }
    return size;
  }
}

/** JSONata calls what is bound to these around every subexpression. */
function hook(moment: "entry" | "exit"): string {
  return Symbol.for(`jsonata.__evaluate_${moment}`) as unknown as string;
}

/** JSONata counts code points, and pads on the left for a negative width. */
function pad(text: string, width: number, filler: string): string {
  const missing = Math.max(0, Math.trunc(Math.abs(width)) - Array.from(text).length);
  const characters = Array.from(filler);
  const padding = Array.from({ length: missing }, (_, at) => characters[at % characters.length]);
  return width < 0 ? padding.join("") + text : text + padding.join("");
}

function haltIn(thrown: unknown): HaltCause | undefined {
  if (thrown instanceof Halt) return thrown.why;
  if (thrown instanceof RangeError) return "size";
  return HALTS.get((thrown as { code?: string }).code ?? "");
}

function describe(thrown: unknown): string {
  const { message, code } = thrown as Partial<jsonata.JsonataError>;
  return (message ?? code ?? "").slice(0, 200);
}
