import { refuse } from "../../format/diagnostic";
import { closestName } from "../closest-name";
import type { SqlNode } from "../parse/node";
import type { Table, UserFunction, View } from "./table";

export type Entry = Table | View;

/** The tables, views and functions that a statement can name. */
export class Catalog {
  /** By their last name, which is all that most statements write. */
  private readonly entries = new Map<string, Entry[]>();
  private readonly functions = new Map<string, UserFunction>();

  /**
   * The session's own catalog and database are not known. So `a.b.orders` finds a table declared
   * as `orders`, and the reverse, but a declaration under the very same path comes first.
   */
  find(path: string[]): Entry | undefined {
    const namesakes = this.entries.get(path.at(-1) ?? "") ?? [];
    const fitting = namesakes.filter((entry) => agree(entry.path, path));
    const shared = (entry: Entry): number => Math.abs(entry.path.length - path.length);
    return fitting.toSorted((a, b) => shared(a) - shared(b))[0];
  }

  /** Throws an `InputError` if there is none. */
  resolve(name: SqlNode): Entry {
    const entry = this.find(name.parts);
    if (entry) return entry;
    const suggestion = closestName(name.name(-1).value, this.entries.keys());
    return refuse(name.range, "sql/unknown-table", { name: name.parts.join("."), suggestion });
  }

  resolveTable(name: SqlNode): Table {
    const entry = this.resolve(name);
    if (entry.kind === "view") refuse(name.range, "sql/not-a-table", { name: entry.name });
    return entry;
  }

  put(entry: Entry): void {
    this.drop(entry);
    this.entries.set(entry.name, [...(this.entries.get(entry.name) ?? []), entry]);
  }

  drop({ name, path }: Entry): void {
    const isOther = (entry: Entry): boolean =>
      entry.path.length !== path.length || !agree(entry.path, path);
    const others = this.entries.get(name)?.filter(isOther) ?? [];
    if (others.length > 0) this.entries.set(name, others);
    else this.entries.delete(name);
  }

  /** Unlike all other names, those of functions ignore case. */
  findFunction(name: string): UserFunction | undefined {
    return this.functions.get(name.toLowerCase());
  }

  putFunction(definition: UserFunction): void {
    this.functions.set(definition.name.toLowerCase(), definition);
  }

  dropFunction(name: string): void {
    this.functions.delete(name.toLowerCase());
  }

  copy(): Catalog {
    const copy = new Catalog();
    for (const [name, namesakes] of this.entries) copy.entries.set(name, namesakes);
    for (const [name, definition] of this.functions) copy.functions.set(name, definition);
    return copy;
  }
}

/** Whether the shorter path is the end of the longer. */
export function agree(a: string[], b: string[]): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  return shorter.every((part, index) => part === longer[longer.length - shorter.length + index]);
}
