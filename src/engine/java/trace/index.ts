import type { Node } from "web-tree-sitter";
import { evaluateExpression } from "./expressions";
import { runBody } from "./statements";
import type { Frame, Traced } from "./traced";
import { Tracer } from "./tracer";

/** Follows Java code through variables, fields, constants, helper methods and other classes. */
export class JavaTracer extends Tracer {
  evaluate(node: Node, frame: Frame): Traced {
    return this.step({ node, frame }, () => evaluateExpression(node, frame, this));
  }

  run(body: Node, frame: Frame): Traced {
    return this.step({ node: body, frame }, () => runBody(body, frame, this));
  }
}
