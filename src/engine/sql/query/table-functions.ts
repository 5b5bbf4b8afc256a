import { refuse } from "../../format/diagnostic";
import type { SqlNode } from "../parse/node";
import { ANY, sqlType, typeName, withNullable, type SqlType } from "../types";
import type { Context } from "./context";
import { Expressions } from "./expression";
import { argumentsOf, functionName } from "./functions";
import { derived, updating, type Column, type Relation, type Value } from "./relation";
import { scanNamed } from "./scan";
import { Scope } from "./scope";

/** The rows of UNNEST. A lone column of plain values takes the name of the alias. */
export function unnest(node: SqlNode, alias: string | undefined, context: Context): Relation {
  const expressions = new Expressions(new Scope([], context.outer), context);
  const { range } = node;
  const columns = node.operands.flatMap((operand): Column[] => {
    const value = expressions.read(operand);
    const parts = elementColumns(value.type, alias ?? "EXPR$0");
    if (!parts) refuse(operand.range, "sql/not-a-collection", { type: typeName(value.type) });
    return parts.map(({ name, type }) => ({ ...derived(type, [value]), name, range }));
  });
  if (node.has("ordinality")) {
    const type = withNullable(sqlType("INT"), false);
    columns.push({ ...derived(type, columns), name: "ORDINALITY", range });
  }
  const isOpen = columns.some(({ type }) => type.name === "ANY");
  return { columns, causes: expressions.causes, isOpen };
}

function elementColumns(
  { name, parts }: SqlType,
  loneName: string,
): { name: string; type: SqlType }[] | undefined {
  const [first = ANY, second] = parts ?? [];
  if (!parts && name !== "ANY") return undefined;
  if (!second) return first.fields ?? [{ name: loneName, type: first }];
  return [
    { name: "KEY", type: first },
    { name: "VALUE", type: second },
  ];
}

/** Any table function but a window. Only its code knows its columns. */
export function tableFunction(node: SqlNode, context: Context): Relation {
  const own = context.catalog.findFunction(functionName(node));
  if (own) context.trace.functions.add(own);
  const expressions = new Expressions(new Scope([], context.outer), context);
  const inputs: Value[] = [];
  const tables: Relation[] = [];
  for (const argument of node.all("Argument")) {
    const table = argument.find("TableArgument");
    const [value] = argument.operands;
    if (table) tables.push(scanNamed(table, context));
    else if (value && !descriptorColumns(value)) inputs.push(expressions.read(value));
  }

  const passed = tables.flatMap(({ columns }) => columns);
  context.trace.read(passed);
  const result = { ...derived(ANY, [...inputs, ...passed]), name: "EXPR$0", range: node.range };
  // A function that takes a whole table may keep state and emit updates. We must assume both.
  const unseen = tables.length > 0 ? [updating("table-function", node.range)] : [];
  const causes = [...expressions.causes, ...tables.flatMap((table) => table.causes), ...unseen];
  return { columns: [result], causes, isOpen: true };
}

/** The names in `DESCRIPTOR(…)`, or nothing for any other expression. */
export function descriptorColumns(node: SqlNode): SqlNode[] | undefined {
  const isDescriptor = node.kind === "Call" && functionName(node) === "DESCRIPTOR";
  return isDescriptor ? argumentsOf(node) : undefined;
}
