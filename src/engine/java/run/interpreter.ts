import type { Node } from "web-tree-sitter";
import { isBuilderDefault } from "../lombok";
import { isInstanceField, type JavaClass, type JavaField, type JavaMethod } from "../model";
import { childrenOf, excerptOf, partText, tokensOf } from "../nodes";
import { hasAnyNonNull, hasLombokNonNull } from "../non-null";
import type { Program } from "../program";
import { membersOf } from "../read-classes";
import { Scope } from "../scope";
import { boxedName, type JavaType } from "../../jvm/types";
import { convert, defaultValue, type JavaValue, type ValueOf } from "../../jvm/value";
import { argumentValues } from "./calls";
import { expressionValue } from "./expressions";
import { GaveUp, NotFollowed, notFollowed, NULL_POINTER, thrown, type Frame } from "./frame";
import { assigned } from "./operators";
import { overloadFor } from "./overloads";
import { isMutable, skip } from "./skip";
import { runStatements } from "./statements";

/** Besides these, a class may take one step for each character of its source. */
const SPARE_STEPS = 20_000;
const DEEPEST_STEP = 200;
/** Initializers can double an object graph at each level, and the result is shown in full. */
const MOST_OBJECTS = 500;

/**
 * Runs the simple forms of initializers and constructors, for one question. It never guesses: what
 * it does not follow is `computed`. Where the user's code throws, so does it, with `Thrown`.
 */
export class JavaInterpreter {
  /** False once any code was passed over. */
  followedAll = true;
  private stepsLeft: number;
  private depth = 0;
  private objects = 0;

  constructor(
    private readonly program: Program,
    subject: JavaClass | undefined,
  ) {
    const sizes = (subject ? program.lineage(subject) : []).map(({ node }) =>
      node ? node.endIndex - node.startIndex : 0,
    );
    this.stepsLeft = sizes.reduce((sum, size) => sum + size, SPARE_STEPS);
  }

  /** The value, or `computed` where the expression is not followed. */
  evaluate(node: Node, frame: Frame, type?: JavaType): JavaValue {
    try {
      const value = this.step(() => expressionValue(node, frame, type));
      // A computed variable is shown by its name here, and a computed call by the call.
      if (value?.kind === "computed") return { ...value, expression: excerptOf(node) };
      return type ? assigned(value, type) : value;
    } catch (error) {
      if (!(error instanceof NotFollowed)) throw error;
      return skip(node, frame);
    }
  }

  construct(javaClass: JavaClass, args: JavaValue[]): ValueOf<"object"> {
    if (++this.objects > MOST_OBJECTS) notFollowed();
    const fields = this.program
      .lineage(javaClass)
      .flatMap((each) => each.fields.filter(isInstanceField));
    const self: ValueOf<"object"> = {
      kind: "object",
      className: javaClass.name,
      fields: new Map(fields.map(({ name, type }) => [name, defaultValue(type)])),
    };
    // We keep fields by name, so one that hides another is beyond us.
    if (self.fields.size < fields.length) notFollowed();
    const isImplicit =
      javaClass.kind === "record" &&
      !javaClass.constructors.some(({ parameters }) => parameters.length === args.length);
    if (isImplicit) {
      fields.forEach(({ name, type }, at) =>
        self.fields.set(name, convert(args[at] ?? null, type)),
      );
    } else {
      this.runConstructor(javaClass, self, args);
    }
    return self;
  }

  invoke(method: JavaMethod, self: Frame["self"], args: JavaValue[]): JavaValue {
    requireArguments(method, args);
    if (method.accesses && self) return access(method.accesses, self, args);
    if (!method.body) notFollowed();
    const frame = this.frameOf(method, method.modifiers.has("static") ? undefined : self, args);
    return convert(runStatements(childrenOf(method.body), frame)?.value ?? null, method.returns);
  }

  constant({ initializer, modifiers, name, owner, type }: JavaField): JavaValue {
    // Any code may have changed a static field that is not final.
    if (!initializer || !modifiers.has("final") || !modifiers.has("static")) notFollowed();
    const value = this.evaluate(initializer, this.frameIn(owner), type);
    return isMutable(value) && isInStaticBlock(name, owner) ? notFollowed() : value;
  }

  /** Counts one step, and gives up on code that runs too long or nests too deep. */
  step<T>(action: () => T): T {
    this.spend(1);
    if (this.depth > DEEPEST_STEP) notFollowed();
    this.depth++;
    try {
      return action();
    } finally {
      this.depth--;
    }
  }

  /** Notes that code was skipped, which for all we know would have thrown, and the steps it took. */
  noteSkipped(steps: number): void {
    this.followedAll = false;
    this.spend(steps);
  }

  frameIn(owner: JavaClass, self?: Frame["self"]): Frame {
    const scope = Scope.inside(this.program, owner) ?? notFollowed();
    return { interpreter: this, scope, self, locals: new Map() };
  }

  frameOf({ owner, parameters }: JavaMethod, self: Frame["self"], args: JavaValue[]): Frame {
    const frame = this.frameIn(owner, self);
    parameters.forEach(({ name, type }, at) => {
      frame.locals.set(name, { type, value: assigned(args[at] ?? null, type) });
    });
    return frame;
  }

  private spend(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw new GaveUp();
  }

  private runConstructor(javaClass: JavaClass, self: ValueOf<"object">, args: JavaValue[]): void {
    if (!javaClass.file) return;
    const constructor = overloadFor(javaClass.constructors, args);
    const frame = this.frameOf(constructor, self, args);
    const statements = childrenOf(constructor.body);
    const call =
      statements[0]?.type === "explicit_constructor_invocation" ? statements.shift() : undefined;
    const callsOwn = call !== undefined && partText(call, "constructor") === "this";
    const next = callsOwn ? javaClass : this.program.find(javaClass.superclass?.name);
    try {
      const nextArgs = call ? argumentValues(call, frame) : [];
      if (next) this.step(() => this.runConstructor(next, self, nextArgs));
    } catch (error) {
      if (!(error instanceof NotFollowed) || !call) throw error;
      skip(call, frame);
    }
    if (!callsOwn) this.runInitializers(constructor, self);
    requireArguments(constructor, args);
    runStatements(statements, frame);

    // Lombok's constructors, and a record's compact one, end by storing their parameters.
    if (!constructor.body || constructor.body.type === "block") storeParameters(constructor, frame);
  }

  private runInitializers({ owner, body }: JavaMethod, self: ValueOf<"object">): void {
    for (const each of owner.initializers) {
      if ("block" in each) runStatements([each.block], this.frameIn(owner, self));
      else if (!isBuilderDefault(each)) this.initialize(each, self);
    }
    // Only Lombok's own constructors set a builder's defaults, and they do so last.
    for (const field of body ? [] : owner.fields.filter(isBuilderDefault))
      this.initialize(field, self);
  }

  private initialize({ initializer, name, owner, type }: JavaField, self: ValueOf<"object">): void {
    if (initializer)
      self.fields.set(name, this.evaluate(initializer, this.frameIn(owner, self), type));
  }
}

export function storeParameters({ parameters }: JavaMethod, { self, locals }: Frame): void {
  for (const { name } of parameters) self?.fields.set(name, locals.get(name)?.value ?? null);
}

/** The null checks that Lombok puts at the start of a method or a constructor. */
function requireArguments({ body, parameters }: JavaMethod, args: JavaValue[]): void {
  const isChecked = body ? hasLombokNonNull : hasAnyNonNull;
  // An empty `Optional` is held as null, and passes.
  const missing = parameters.find(
    ({ annotations = [], type }, at) =>
      args[at] === null && boxedName(type) !== "java.util.Optional" && isChecked(annotations),
  );
  if (missing) thrown(`${NULL_POINTER}: ${missing.name} is marked non-null but is null`);
}

/** A static block may fill a constant's collection, and we do not run those. */
function isInStaticBlock(name: string, { node }: JavaClass): boolean {
  return (node ? membersOf(node) : []).some(
    ({ type, text }) => type === "static_initializer" && tokensOf(text).includes(name),
  );
}

/** Runs a getter or a setter that Lombok writes. A setter may be chained, so it yields the object. */
function access(
  { name, type }: JavaField,
  self: ValueOf<"object">,
  [value]: JavaValue[],
): JavaValue {
  if (value === undefined) return self.fields.get(name) ?? null;
  self.fields.set(name, assigned(value, type));
  return self;
}
