import { refuse } from "../../format/diagnostic";
import { changelogMode } from "../catalog/connector";
import type { Table } from "../catalog/table";
import { allColumns, eventTimeColumn, readOptions, ROWTIME } from "../catalog/table";
import type { SqlNode } from "../parse/node";
import type { Context } from "./context";
import { Expressions } from "./expression";
import { updating, type Cause, type Column, type Relation } from "./relation";
import { Binding, Scope } from "./scope";

/** Reads what a `Table`, `TableArgument` or `TableQuery` names: a WITH entry, a view or a table. */
export function scanNamed(node: SqlNode, context: Context): Relation {
  const name = node.get("Name");
  const common = name.parts.length === 1 ? context.findCommonTable(name.name().value) : undefined;
  if (common) {
    common.isUsed = true;
    const query = common.node.get("Subquery").get("Query");
    const relation = context.analyseQuery(query, { ...common.context, trace: context.trace });
    return withColumnNames(relation, common.node.find("NameList"));
  }

  const entry = context.catalog.resolve(name);
  if (entry.kind === "table") return scanTable(entry, node, context);
  if (optionsHint(node)) refuse(node.get("Hint").range, "sql/hint-on-view", { name: entry.name });
  const { openViews = [] } = context;
  if (openViews.includes(entry)) refuse(name.range, "sql/view-reads-itself", { name: entry.name });
  const inView = {
    ...context,
    openViews: [...openViews, entry],
    outer: undefined,
    findCommonTable: () => undefined,
  };
  const relation = context.analyseQuery(entry.query, inView);
  context.trace.views.push({ view: entry, name });
  const columns = relation.columns.filter((column) => entry.columnNames?.has(column.name) ?? true);
  return withColumnNames({ ...relation, columns }, entry.columnList);
}

export function optionsHint(node: SqlNode): SqlNode | undefined {
  const items = node.find("Hint")?.all("HintItem");
  return items?.find((item) => item.keywords[0] === "OPTIONS");
}

function scanTable(table: Table, node: SqlNode, context: Context): Relation {
  const hints = new Map(readOptions(optionsHint(node)));
  context.trace.scans.push({ table, node, hints });
  context.trace.tableNames.add(table.name);
  const columns = tableColumns(table, context);
  const primaryKey = new Set(table.primaryKey);
  const key = columns.flatMap(({ name, identity }) => (primaryKey.has(name) && identity) || []);

  const mode = changelogMode({ ...table, options: new Map([...table.options, ...hints]) });
  const { range } = node.get("Name");
  const causes: Cause[] = [];
  // To retract a row, Flink must remember each key's last one. A retract stream brings it along.
  if (mode === "upsert") causes.push(updating("upsert-table", range));
  if (mode === "retract") causes.push({ ...updating("retract-table", range), stateful: false });
  return { columns, causes, key: key.length > 0 ? key : undefined };
}

export function tableColumns(table: Table, context: Context): Column[] {
  const declared = allColumns(table);
  context.budget.spend(declared.length, table.range);
  const stored = declared.map(({ name, type, range, kind }): Column => {
    const origins = [{ table: table.name, path: [name] }];
    const hidden = kind === "virtual";
    return { name, type, range, origins, isCopy: true, hidden, identity: Symbol() };
  });
  const expressions = new Expressions(new Scope([new Binding(undefined, stored)]), context);
  const eventTime = eventTimeColumn(table);
  return stored.map((column, index) => {
    const formula = declared[index]?.node?.find("Computed");
    const value = formula && { isCopy: false, ...expressions.value(formula.operand()) };
    const { name, range, hidden, identity } = column;
    const time = name === eventTime ? "event" : value?.time;
    return { ...(value ?? column), name, range, hidden, identity, time };
  });
}

/** Applies a list of names, as in `AS t (a, b)`. */
export function withColumnNames(relation: Relation, list: SqlNode | undefined): Relation {
  if (!list) return relation;
  const { names } = list;
  // A table's virtual columns count too, but whether `$rowtime` does is not documented.
  const declared = relation.columns.filter(({ name, hidden }) => !hidden || name !== ROWTIME);
  const visible = names.length === relation.columns.length ? relation.columns : declared;
  if (!relation.isOpen && names.length !== visible.length) {
    refuse(list.range, "sql/column-count", { expected: visible.length, found: names.length });
  }
  const columns = names.flatMap(({ value: name, range }, index) => {
    const column = visible[relation.isOpen ? 0 : index];
    return column ? { ...column, name, range, hidden: false } : [];
  });
  return { ...relation, columns, isOpen: false };
}
