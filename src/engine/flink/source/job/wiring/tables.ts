import type { Call, Handle, Traced } from "../../../../java/trace/traced";
import { Stream } from "./stream";
import type { StreamGraph } from "./stream-graph";
import { untracedOperator } from "./transformations";

/**
 * A `TableEnvironment`, and every table and result that comes of it. The planner makes their
 * operators and states, so all that can be told is whether the calls have changed.
 */
export class Tables implements Handle {
  readonly kind = "handle";
  /** The streams that have gone in, and that no operator reads yet. */
  private readonly inputs: Stream[] = [];
  private hasOperator = false;

  constructor(private readonly graph: StreamGraph) {}

  call(call: Call): Traced {
    const { graph, inputs } = this;
    inputs.push(...call.args.filter((arg) => arg instanceof Stream));
    const givesStream = /^to\w*Stream$/.test(call.name);
    const runs = call.name.startsWith("execute") && (inputs.length > 0 || !this.hasOperator);
    if (!givesStream && !runs) {
      if (!/^(print\w*|getConfig|await|explain\w*)$/.test(call.name))
        graph.noteUntraced("sql", call);
      return this;
    }
    this.hasOperator = true;
    const stream = untracedOperator(graph, call, inputs.splice(0), "sql");
    return givesStream ? stream : this;
  }
}
