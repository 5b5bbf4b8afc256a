import type { SqlNode } from "../parse/node";
import { checked, readColumn, unknownColumn, withConstraints } from "./create-table";
import { inferAgain } from "./inferred-table";
import { readOptions, type Table, type TableColumn } from "./table";

/** The table as an ALTER TABLE leaves it. */
export function alterTable(table: Table, statement: SqlNode): Table {
  const change = statement.children.at(-1) ?? statement;
  switch (change.kind) {
    case "Add":
    case "Modify":
      return withElements(table, change);
    case "DropWatermark":
      return { ...table, watermark: undefined };
    case "SetDistribution":
      return { ...table, distribution: change };
    case "DropDistribution":
      return { ...table, distribution: undefined };
    case "DropKey":
      return { ...table, primaryKey: undefined };
    case "DropColumns": {
      const { names } = change.find("NameList") ?? change;
      const dropped = new Set(names.map((name) => indexOf(table.columns, name)));
      return { ...table, columns: table.columns.filter((_, index) => !dropped.has(index)) };
    }
    case "RenameColumn":
      return withColumnRenamed(table, change.name(0), change.name(1));
    case "Rename": {
      const name = change.get("Name");
      return { ...table, path: name.parts, name: name.name(-1).value, range: name.range };
    }
    case "SetOptions": {
      const options = new Map([...table.options, ...readOptions(change.get("Options"))]);
      return inferAgain({ ...table, options });
    }
    case "ResetOptions": {
      const keys = new Set(change.all("String").map(({ value }) => value));
      const options = new Map([...table.options].filter(([key]) => !keys.has(key)));
      return inferAgain({ ...table, options });
    }
    default:
      return table;
  }
}

function withElements(table: Table, change: SqlNode): Table {
  const elements = (change.find("Elements") ?? change).children;
  const columns = [...table.columns];
  for (const node of elements.filter(({ kind }) => kind === "Column")) {
    const column = readColumn(node);
    // The column was there first, so it hides a field of its name that the subject gained later.
    const hides = column.kind !== "physical" && table.laterColumns?.has(column.name);
    const hidden = columns.findIndex(
      ({ name, node: own }) => hides && !own && name === column.name,
    );
    if (hidden !== -1 && change.kind === "Add") columns.splice(hidden, 1);
    let index = columns.length;
    if (change.kind === "Modify") {
      index = indexOf(columns, node.name());
      column.isRawKey = columns.splice(index, 1)[0]?.isRawKey;
    }
    const place = node.find("Place");
    if (place) index = place.has("first") ? 0 : indexOf(columns, place.name()) + 1;
    columns.splice(index, 0, column);
  }
  return checked(withConstraints({ ...table, columns }, elements));
}

function withColumnRenamed(table: Table, from: SqlNode, to: SqlNode): Table {
  const renamed = indexOf(table.columns, from);
  return checked({
    ...table,
    columns: table.columns.map((column, index) =>
      index === renamed ? { ...column, name: to.value, range: to.range } : column,
    ),
    primaryKey: table.primaryKey?.map((name) => (name === from.value ? to.value : name)),
  });
}

function indexOf(columns: TableColumn[], name: SqlNode): number {
  const names = columns.map((column) => column.name);
  const index = names.indexOf(name.value);
  return index === -1 ? unknownColumn(name, names) : index;
}
