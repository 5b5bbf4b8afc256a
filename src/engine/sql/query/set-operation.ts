import { refuse, warningAt } from "../../format/diagnostic";
import type { SqlNode } from "../parse/node";
import { commonType } from "../types";
import type { Context } from "./context";
import { grouped } from "./grouping";
import { derived, hasWindowBounds, isSameBound, keepOverWindows } from "./relation";
import { stateless, untimed, updating } from "./relation";
import type { Cause, Column, Relation, Value } from "./relation";

/** A row of VALUES, or a branch of a set operation. */
interface Layer {
  node: SqlNode;
  columns: Column[];
}

/** UNION, INTERSECT and EXCEPT. */
export function setOperation(
  node: SqlNode,
  branches: (Layer & Relation)[],
  context: Context,
): Relation {
  const columns = stacked(branches);
  const all = node.all("SetOperator");
  const clashes = all.every((it) => it.has("union")) ? timeClashes(columns, branches) : [];
  const causes = [...branches.flatMap((branch) => branch.causes), ...clashes];
  const operators = all.filter((it) => !(it.has("union") && it.has("all")));
  keepOverWindows(causes);
  if (operators.length > 0) context.trace.read(columns);
  return operators.reduce(afterOperator, { columns, causes });
}

function afterOperator(relation: Relation, operator: SqlNode): Relation {
  const { range } = operator;
  if (operator.has("union") || (hasWindowBounds(relation.columns) && !operator.has("all"))) {
    return grouped(relation, { construct: "set-operation", range, keys: relation.columns });
  }
  const causes = [...relation.causes, updating("set-operation", range)];
  return { columns: relation.columns.map(untimed), causes };
}

/** The planner refuses to unite a time attribute with a former one, if that column is used. */
function timeClashes(united: Column[], branches: Layer[]): Cause[] {
  return united.flatMap((column, index) => {
    const inputs = branches.flatMap(({ columns }) => columns[index] ?? []);
    const former = inputs.find(({ time, wasTime }) => wasTime && !time);
    if (!former || !inputs.some(({ time }) => time) || !inputs.every((it) => it.time || it.wasTime))
      return [];
    const refusal = warningAt(former.range, "sql/union-of-times", { name: former.name });
    const clash = { ...stateless("set-operation", former.range), unused: true, refusal };
    column.needs = [...(column.needs ?? []), clash];
    return clash;
  });
}

/** The columns of rows or branches put on top of each other. The first gives the names. */
export function stacked(layers: Layer[]): Column[] {
  const first = layers[0]?.columns ?? [];
  for (const { node, columns } of layers) {
    if (columns.length === first.length) continue;
    refuse(node.range, "sql/column-count", { expected: first.length, found: columns.length });
  }
  return first.map((column, index) => {
    const { name, range, time, windowBound } = column;
    const inputs: Value[] = layers.flatMap(({ columns }) => columns[index] ?? []);
    return {
      ...derived(commonType(inputs.map(({ type }) => type)), inputs),
      name,
      range,
      identity: Symbol(),
      time: inputs.every((it) => it.time === time) ? time : undefined,
      wasTime: inputs.every((it) => it.wasTime) ? column.wasTime : undefined,
      windowBound: inputs.every((it) => isSameBound(it, column)) ? windowBound : undefined,
    };
  });
}
