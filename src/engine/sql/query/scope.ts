import { errorAt, InputError, refuse, type Diagnostic } from "../../format/diagnostic";
import { closestName } from "../closest-name";
import type { SqlNode } from "../parse/node";
import { ANY, withNullable } from "../types";
import type { Column, Origin, Value } from "./relation";

/** One entry of a FROM clause, under the name by which the query refers to it. */
export class Binding {
  private index: Map<string, Column> | undefined;

  constructor(
    readonly name: string | undefined,
    readonly columns: Column[],
    /** `hides` is the table's own name where an alias takes its place. */
    readonly traits: { hides?: string; isOpen?: boolean } = {},
  ) {}

  column(name: string): Column | undefined {
    this.index ??= new Map(this.columns.map((column) => [column.name, column]));
    return this.index.get(name);
  }

  map(change: (column: Column) => Column): Binding {
    return new Binding(this.name, this.columns.map(change), this.traits);
  }
}

/** A name resolved as far as a column. `rest` are the fields that follow it. */
export interface Resolved {
  column: Column;
  rest: SqlNode[];
  scope: Scope;
}

/** Catalog, database and table. */
const LONGEST_QUALIFIER = 3;

/** The names that an expression can use. */
export class Scope {
  constructor(
    readonly bindings: Binding[],
    readonly outer?: Scope,
    /** The columns of USING, which need no qualifier although both sides have them. */
    readonly merged = new Binding(undefined, []),
  ) {}

  /** The table that a whole dotted name stands for, as in `o.*`. */
  binding(names: SqlNode[]): Binding | undefined {
    const name = names.at(-1)?.value;
    const [first] = names;
    if (names.length > 1 && first && this.claims(first.value)) return undefined;
    return this.bindings.find((binding) => binding.name === name);
  }

  find(names: SqlNode[]): Resolved | undefined {
    const result = this.lookUp(names);
    return result && "column" in result ? result : undefined;
  }

  /** Throws an `InputError` if the name means nothing, or two things. */
  resolve(names: SqlNode[]): Resolved {
    const result = this.lookUp(names) ?? this.notFound(names, names.length > 1);
    if ("column" in result) return result;
    throw new InputError(result);
  }

  notFound([first]: SqlNode[], isQualifier: boolean): Diagnostic {
    const name = first?.value ?? "";
    const bindings = [...this.bindings, ...(this.outer?.outer?.bindings ?? [])];
    if (!isQualifier) {
      const known = bindings.flatMap(({ columns }) => columns.map((column) => column.name));
      const suggestion = closestName(name, known);
      return errorAt(first?.range, "sql/unknown-column", { name, suggestion });
    }
    const alias = bindings.find(({ traits }) => traits.hides === name)?.name;
    if (alias !== undefined) return errorAt(first?.range, "sql/hidden-by-alias", { name, alias });
    const known = bindings.flatMap((binding) => binding.name ?? []);
    return errorAt(first?.range, "sql/unknown-qualifier", { name, known });
  }

  private lookUp(names: SqlNode[]): Resolved | Diagnostic | undefined {
    const own = this.qualified(names) ?? this.bare(names);
    const outer = own ? undefined : this.outer?.lookUp(names);
    if (outer) this.passedThrough();
    return own ?? outer ?? this.open(names);
  }

  /** Called when a name is found further out. */
  protected passedThrough(): void {}

  private qualified(names: SqlNode[]): Resolved | Diagnostic | undefined {
    for (let length = 1; length <= LONGEST_QUALIFIER; length++) {
      const [name, ...rest] = names.slice(length);
      const binding = name && this.binding(names.slice(0, length));
      if (!name || !binding) continue;
      const column = binding.column(name.value) ?? openColumn(binding, name);
      if (column) return { column, rest, scope: this };
      // A table and one of its ROW columns may share a name.
      const field = this.bare(names);
      if (field && "column" in field && field.column.type.fields) return field;
      const known = binding.columns.map((it) => it.name);
      const suggestion = closestName(name.value, known);
      const params = { name: name.value, table: binding.name, suggestion };
      return errorAt(name.range, "sql/unknown-column", params);
    }
    return undefined;
  }

  private bare([name, ...rest]: SqlNode[]): Resolved | Diagnostic | undefined {
    if (!name) return undefined;
    const merged = this.merged.column(name.value);
    const owners = this.bindings.filter((binding) => binding.column(name.value));
    const column = merged ?? owners[0]?.column(name.value);
    if (merged || owners.length < 2) return column && { column, rest, scope: this };
    const tables = owners.flatMap((binding) => binding.name ?? []);
    return errorAt(name.range, "sql/ambiguous-column", { name: name.value, tables });
  }

  private open([name, ...rest]: SqlNode[]): Resolved | undefined {
    const binding = this.bindings.find(({ traits }) => traits.isOpen);
    const column = binding && name && openColumn(binding, name);
    return column && { column, rest, scope: this };
  }

  private claims(name: string): boolean {
    return this.bindings.some((binding) => binding.name === name || binding.column(name));
  }
}

function openColumn({ traits, columns }: Binding, name: SqlNode): Column | undefined {
  if (!traits.isOpen) return undefined;
  return { name: name.value, range: name.range, type: ANY, origins: columns[0]?.origins ?? [] };
}

/** A field of a ROW value, or nothing if it has none of that name. */
export function fieldOf(value: Value, name: string): Value | undefined {
  const { type, origins, isCopy, needs } = value;
  if (type.name === "ANY") return { type, origins, needs };
  const field = type.fields?.find((it) => it.name === name);
  if (!field) return undefined;
  const inside = ({ table, path }: Origin): Origin => ({ table, path: [...path, name] });
  const own = withNullable(field.type, field.type.nullable || type.nullable);
  return { type: own, origins: isCopy ? origins.map(inside) : origins, isCopy, needs };
}

/** Follows field names into a value. Throws an `InputError` at one that is not there. */
export function selectFields(value: Value, names: SqlNode[]): Value {
  return names.reduce((row, { value: name, range }) => {
    const field = fieldOf(row, name);
    if (field) return field;
    const known = row.type.fields?.map((it) => it.name) ?? [];
    return refuse(range, "sql/unknown-field", { name, known });
  }, value);
}
