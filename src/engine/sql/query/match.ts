import type { SqlNode } from "../parse/node";
import type { Context } from "./context";
import { Expressions } from "./expression";
import { feed, notATime } from "./refusals";
import { appending, untimed, type Column, type Relation } from "./relation";
import { Binding, Scope } from "./scope";

/** The rows of MATCH_RECOGNIZE: the partition's keys, then the measures. */
export function matchRecognize(
  node: SqlNode,
  input: Binding,
  below: Relation,
  context: Context,
): Relation {
  const variables = new Set<string>();
  node.get("Pattern").visit((part) => {
    if (part.isName) variables.add(part.value);
  });
  // Each pattern variable is another name for the input, whose columns need no qualifier.
  const bindings = [...variables].map((name) => new Binding(name, input.columns, input.traits));
  context.budget.spend(variables.size * input.columns.length, node.range);
  const expressions = new Expressions(new Scope([input, ...bindings], undefined, input), context);

  const keys = (node.find("PartitionBy")?.operands ?? []).map((key): Column => {
    const name = key.parts.at(-1) ?? key.text;
    return { ...untimed(expressions.read(key)), name, range: key.range, hidden: false };
  });
  for (const [index, key] of (node.find("OrderBy")?.all("SortKey") ?? []).entries()) {
    const { time } = expressions.read(key.operand());
    if (index === 0 && !time) context.trace.refusals.push(notATime(key.operand()));
  }
  for (const rule of node.get("Define").all("Definition")) expressions.read(rule.operand());
  const measures = (node.find("Measures")?.all("Item") ?? []).map((item): Column => {
    const { type, origins, needs, time } = expressions.value(item.operand());
    const { value: name, range } = item.name();
    return { name, range, type, origins, needs, time: item.has("Call") ? time : undefined };
  });

  const hasAllRows = node.has("all");
  const rows = hasAllRows
    ? input.columns.filter(({ name }) => !keys.some((it) => it.name === name))
    : [];
  const cause = appending("match-recognize", node.get("match_recognize").range);
  feed([cause], below.causes);
  return { columns: [...keys, ...rows, ...measures], causes: [...below.causes, cause] };
}
