import { refuse } from "../../format/diagnostic";
import type { SqlNode } from "../parse/node";
import { ANY, sqlType, typeName, withNullable, type SqlType } from "../types";
import type { Context } from "./context";
import { Expressions } from "./expression";
import { argumentsOf, functionName } from "./functions";
import { derived, updating, type Column, type Relation, type Value } from "./relation";
import { scanNamed, tableColumns } from "./scan";
import { Scope } from "./scope";

/** Confluent's functions whose first argument names a table, without the keyword TABLE. */
const SEARCHES = new Set(["KEY_SEARCH_AGG", "TEXT_SEARCH_AGG", "VECTOR_SEARCH_AGG"]);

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

type Part = Pick<Column, "name" | "type">;

function elementColumns({ name, parts }: SqlType, loneName: string): Part[] | undefined {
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
  for (const [index, argument] of node.all("Argument").entries()) {
    const table = argument.find("TableArgument");
    const [value] = argument.operands;
    const isSearched = index === 0 && SEARCHES.has(functionName(node)) && value?.kind === "Name";
    if (isSearched) inputs.push(...searchedColumns(value, context));
    else if (table) tables.push(scanNamed(table, context));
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

function searchedColumns(name: SqlNode, context: Context): Column[] {
  const table = context.catalog.resolveTable(name);
  context.trace.searched.add(table);
  context.trace.tableNames.add(table.name);
  return tableColumns(table, context).filter(({ hidden }) => !hidden);
}

/** The names in `DESCRIPTOR(…)`, or nothing for any other expression. */
export function descriptorColumns(node: SqlNode): SqlNode[] | undefined {
  const isDescriptor = node.kind === "Call" && functionName(node) === "DESCRIPTOR";
  return isDescriptor ? argumentsOf(node) : undefined;
}
