import type { Node } from "web-tree-sitter";
import { argumentsOf, childrenOf, part, partText } from "../nodes";
import { boxedName } from "../../jvm/types";
import type { JavaValue } from "../../jvm/value";
import { NotFollowed, notFollowed, thrown, type Frame } from "./frame";
import { truthOf } from "./operators";
import { skip } from "./skip";

/** Present once a `return` has run. */
export type Return = { value: JavaValue } | undefined;

export function runStatements(statements: Node[], frame: Frame): Return {
  for (const statement of statements) {
    const returned = runOrSkip(statement, frame);
    if (returned) return returned;
  }
  return undefined;
}

function runOrSkip(node: Node, frame: Frame): Return {
  try {
    return frame.interpreter.step(() => run(node, frame));
  } catch (error) {
    if (!(error instanceof NotFollowed)) throw error;
    const value = skip(node, frame);
    return node.descendantsOfType("return_statement").length > 0 ? { value } : undefined;
  }
}

function run(node: Node, frame: Frame): Return {
  if (node.hasError) notFollowed();
  const evaluate = (expression: Node | undefined): JavaValue =>
    frame.interpreter.evaluate(expression ?? notFollowed(), frame);
  const [first] = childrenOf(node);

  switch (node.type) {
    case "block":
      return runBlock(node, frame);
    case "expression_statement":
      evaluate(first);
      return undefined;
    case "local_variable_declaration":
      declare(node, frame);
      return undefined;
    case "if_statement": {
      const isTrue = truthOf(evaluate(part(node, "condition")));
      const branch = part(node, isTrue ? "consequence" : "alternative");
      return branch && runOrSkip(branch, frame);
    }
    case "return_statement":
      return { value: first ? evaluate(first) : null };
    case "throw_statement": {
      if (first?.type !== "object_creation_expression") notFollowed();
      const [message] = argumentsOf(first);
      const className = boxedName(frame.scope.type(part(first, "type")));
      return thrown(className, message && evaluate(message));
    }
    default:
      return notFollowed();
  }
}

/** A local variable can hide a field, so it must not outlive its block. */
function runBlock(node: Node, frame: Frame): Return {
  const statements = childrenOf(node);
  const declares = statements.some(({ type }) => type === "local_variable_declaration");
  return runStatements(statements, declares ? { ...frame, locals: new Map(frame.locals) } : frame);
}

function declare(node: Node, frame: Frame): void {
  const { scope, interpreter } = frame;
  const declared = partText(node, "type") === "var" ? undefined : scope.type(part(node, "type"));
  for (const declarator of node.childrenForFieldName("declarator")) {
    const type = declared && scope.withDimensions(declared, declarator);
    const initializer = part(declarator, "value");
    const value = initializer ? interpreter.evaluate(initializer, frame, type) : null;
    frame.locals.set(partText(declarator, "name"), { type, value });
  }
}
