import type { Node } from "web-tree-sitter";
import { childOfType, childrenOf, part, partText } from "../nodes";
import { eitherOf } from "./operators";
import { constant, opaque, truthOf, type Frame, type Traced } from "./traced";
import type { Guess, Tracer } from "./tracer";

/** How a statement ends, if not by going on to the next. */
type Exit = { kind: "return"; value: Traced } | { kind: "break" | "continue" | "throw" };

/** A loop that goes on longer is not one that wires a job. */
const MOST_TURNS = 200;
/** A loop that has wired nothing by then makes data, and would use up the whole trace's steps. */
const MOST_IDLE_STEPS = 10_000;

/** Runs the body of a method or a lambda, which may be a single expression. */
export function runBody(body: Node, frame: Frame, tracer: Tracer): Traced {
  const guessCount = tracer.guesses.length;
  tracer.running.add(body.id);
  tracer.reached.add(body.id);
  try {
    const isStatement = /^(block|constructor_body|switch_expression)$/.test(body.type);
    if (!isStatement) return tracer.evaluate(body, frame);
    const own = { ...frame, mayReturn: undefined };
    const exit = new Statements(own, tracer).run(body);
    const value = exit?.kind === "return" ? exit.value : constant(null);
    return own.mayReturn ? eitherOf(own.mayReturn, value, { node: body, frame }) : value;
  } finally {
    tracer.running.delete(body.id);
    tracer.guesses.length = guessCount;
  }
}

class Statements {
  constructor(
    private readonly frame: Frame,
    private readonly tracer: Tracer,
  ) {}

  run(node: Node | undefined): Exit | undefined {
    switch (node?.type) {
      case "block":
      case "constructor_body":
      case "labeled_statement":
      case "synchronized_statement":
      case "finally_clause":
      case "resource_specification":
        return this.runAll(childrenOf(node));
      case "try_statement":
      case "try_with_resources_statement":
        return this.runAll(childrenOf(node).filter(({ type }) => type !== "catch_clause"));
      case "local_variable_declaration":
        return this.declare(node, node.childrenForFieldName("declarator"));
      case "resource":
        return this.declare(node, [node]);
      case "expression_statement":
        return this.runExpression(childrenOf(node)[0]);
      case "return_statement":
      case "yield_statement":
        return { kind: "return", value: this.value(childrenOf(node)[0]) };
      case "throw_statement":
        return { kind: "throw" };
      case "break_statement":
        return { kind: "break" };
      case "continue_statement":
        return { kind: "continue" };
      case "if_statement":
        return this.runIf(node);
      case "switch_expression":
        return this.runSwitch(node);
      case "enhanced_for_statement":
        return this.runForEach(node);
      case "for_statement":
      case "while_statement":
      case "do_statement":
        return this.runLoop(node);
      default:
        return undefined;
    }
  }

  private runAll(statements: Node[]): Exit | undefined {
    for (const statement of statements) {
      const exit = this.run(statement);
      if (exit) return exit;
    }
    return undefined;
  }

  private value(node: Node | undefined): Traced {
    return node ? this.tracer.evaluate(node, this.frame) : constant(null);
  }

  private runExpression(node: Node | undefined): undefined {
    this.value(node);
  }

  private declare(declaration: Node, declarators: Node[]): undefined {
    const { frame, tracer } = this;
    const typeNode = part(declaration, "type");
    for (const declarator of declarators) {
      const value = this.value(part(declarator, "value"));
      if (typeNode?.text !== "var") tracer.typed(value, frame.scope.type(typeNode));
      frame.locals.set(partText(declarator, "name"), value);
    }
  }

  private guessAt(node: Node | undefined, whole: Node): Guess {
    return { node: node ?? whole, frame: this.frame, on: node ? this.value(node) : constant(true) };
  }

  private runIf(node: Node): Exit | undefined {
    const guess = this.guessAt(part(node, "condition"), node);
    const [then, otherwise] = [part(node, "consequence"), part(node, "alternative")];
    const truth = truthOf(guess.on);
    if (truth !== undefined) return this.run(truth ? then : otherwise);
    return this.runEach(guess, [() => this.run(then), () => this.run(otherwise)]);
  }

  /** Traces every branch, since any may be taken. What follows one that leaves is a guess too. */
  private runEach(guess: Guess, branches: (() => Exit | undefined)[]): Exit | undefined {
    const { frame, tracer } = this;
    const exits = branches.map((branch) => tracer.guessing(guess, branch));
    for (const exit of exits) {
      if (exit?.kind !== "return") continue;
      frame.mayReturn = frame.mayReturn ? eitherOf(frame.mayReturn, exit.value, guess) : exit.value;
    }
    if (exits.every((exit) => exit?.kind === "return" || exit?.kind === "throw")) {
      return { kind: "return", value: constant(null) };
    }
    // A check of the arguments that ends the program is no choice between two jobs.
    const endsProgram = (exit: Exit): boolean =>
      exit.kind === "throw" || (exit.kind === "return" && tracer.running.size === 1);
    if (exits.some((exit) => exit && !endsProgram(exit))) tracer.guesses.push(guess);
    return undefined;
  }

  private runSwitch(node: Node): Exit | undefined {
    const guess = this.guessAt(part(node, "condition"), node);
    const isValue = node.parent?.type !== "block" && node.parent?.type !== "expression_statement";
    const runCase = (group: Node): Exit | undefined => {
      const statements = childrenOf(group).filter(({ type }) => type !== "switch_label");
      const result =
        group.type === "switch_rule" && isValue
          ? childOfType(group, "expression_statement")
          : undefined;
      const exit: Exit | undefined = result
        ? { kind: "return", value: this.value(childrenOf(result)[0]) }
        : this.runAll(statements);
      return exit?.kind === "break" ? undefined : exit;
    };
    return this.runEach(
      guess,
      childrenOf(part(node, "body")).map((group) => () => runCase(group)),
    );
  }

  private runForEach(node: Node): Exit | undefined {
    const { frame } = this;
    const guess = this.guessAt(part(node, "value"), node);
    const turn = (item: Traced): Exit | undefined => {
      frame.locals.set(
        partText(node, "name"),
        this.tracer.typed(item, frame.scope.type(part(node, "type"))),
      );
      return this.run(part(node, "body"));
    };
    if (guess.on.kind !== "list") {
      return this.runOnce(guess, () =>
        turn(opaque({ ...guess, name: "each", receiver: guess.on })),
      );
    }
    for (const item of guess.on.items.slice(0, MOST_TURNS)) {
      const exit = turn(item);
      if (exit && exit.kind !== "continue") return exit.kind === "break" ? undefined : exit;
    }
    return undefined;
  }

  private runLoop(node: Node): Exit | undefined {
    for (const init of node.childrenForFieldName("init")) {
      if (init.type === "local_variable_declaration") this.run(init);
      else this.value(init);
    }
    const turn = (): Exit | undefined => this.run(part(node, "body"));
    const { steps, handleCalls } = this.tracer;
    for (let turns = 0; ; turns++) {
      const guess = this.guessAt(part(node, "condition"), node);
      const truth = turns === 0 && node.type === "do_statement" ? true : truthOf(guess.on);
      if (truth === false) return undefined;
      const isEndless =
        node.type === "while_statement" && turns > 0 && this.tracer.guesses.length > 0;
      const isIdle =
        this.tracer.steps - steps > MOST_IDLE_STEPS && this.tracer.handleCalls === handleCalls;
      if (truth === undefined || turns === MOST_TURNS || isEndless || isIdle)
        return this.runOnce(guess, turn);
      const exit = turn();
      if (exit && exit.kind !== "continue") return exit.kind === "break" ? undefined : exit;
      for (const update of node.childrenForFieldName("update")) this.value(update);
    }
  }

  /** One turn stands for however many there are. */
  private runOnce(guess: Guess, turn: () => Exit | undefined): Exit | undefined {
    const leavesMethod = (exit: Exit | undefined): Exit | undefined =>
      exit?.kind === "return" ? exit : undefined;
    return this.runEach(guess, [() => leavesMethod(turn()), () => undefined]);
  }
}
