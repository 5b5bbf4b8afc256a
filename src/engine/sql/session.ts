import type { Budget } from "../avro/budget";
import { InputError, warningAt, type Diagnostic } from "../format/diagnostic";
import { unlessThrown } from "../util/attempt";
import { alterTable } from "./catalog/alter-table";
import type { Catalog } from "./catalog/catalog";
import { createTable } from "./catalog/create-table";
import { readOptions, type Table } from "./catalog/table";
import type { SqlNode } from "./parse/node";
import { isReserved } from "./parse/reserved";
import { analyseQuery } from "./query/query";
import { analyseWrite, contextOf, typeMismatches, type Statement } from "./write";

export const STATEMENT_NAME = "client.statement-name";
const CURRENT_CATALOG = "sql.current-catalog";
const CURRENT_DATABASE = "sql.current-database";

/** The kinds of node whose first name is one that the user chose. */
const DECLARING = new Set(["Column", "RowField", "Item", "Alias", "CommonTable"]);

export function isRunning(node: SqlNode): boolean {
  if (node.kind === "CreateTable" || node.kind === "AlterTable") return node.has("Query");
  return node.kind === "Query" || node.kind === "Insert" || node.kind === "StatementSet";
}

/** Takes statements in order, as a SQL client does, but only analyses them. */
export class Session {
  /** The statements that would now be running, oldest first. */
  readonly running: Statement[] = [];
  readonly warnings: Diagnostic[] = [];
  private readonly properties: Statement["properties"] = new Map();
  private readonly namespace: Statement["namespace"] = new Map();

  constructor(
    readonly catalog: Catalog,
    private readonly budget: Budget,
  ) {}

  /** Throws an `InputError`. */
  apply(node: SqlNode): void {
    this.warnOfReservedNames(node);
    if (isRunning(node)) this.start(node);
    else this.define(node);
  }

  private start(node: SqlNode): void {
    const { catalog, budget } = this;
    const nodes = node.kind === "StatementSet" ? node.all("Insert") : [node];
    const writes = nodes.map((write) => analyseWrite(write, catalog, budget));
    const name = this.properties.get(STATEMENT_NAME)?.value;
    budget.spend(this.properties.size, node.range);
    const settings = { properties: new Map(this.properties), namespace: new Map(this.namespace) };
    this.running.push({ node, name, ...settings, writes });
    // A name belongs to one statement. Other properties stay for the session.
    this.properties.delete(STATEMENT_NAME);
    for (const write of writes) {
      const { target, trace, refusals } = write;
      if (target) catalog.put(target);
      for (const warning of [...trace.warnings, ...refusals, ...typeMismatches(write)])
        this.warnings.push(warning);
    }
  }

  private define(node: SqlNode): void {
    const { catalog } = this;
    if (node.kind === "SetProperty") {
      for (const [key, value] of readOptions(node)) this.properties.set(key, { value, node });
    } else if (node.kind === "ResetProperty") {
      const key = node.find("String")?.value;
      if (key === undefined) this.properties.clear();
      else this.properties.delete(key);
    } else if (node.kind === "Use") {
      this.use(node);
    } else if (node.kind === "CreateFunction") {
      const { value: name, range } = node.get("Name").name(-1);
      catalog.putFunction({ name, range, node });
    } else if (node.kind === "Drop" && node.has("function")) {
      catalog.dropFunction(node.get("Name").name(-1).value);
    } else if (node.kind !== "Ignored") {
      this.defineEntry(node, node.get("Name"));
    }
  }

  private use(node: SqlNode): void {
    const { parts } = node.get("Name");
    const database = node.has("catalog") ? undefined : parts.pop();
    const [catalog] = parts;
    if (catalog !== undefined) this.namespace.set(CURRENT_CATALOG, { value: catalog, node });
    if (database === undefined) this.namespace.delete(CURRENT_DATABASE);
    else this.namespace.set(CURRENT_DATABASE, { value: database, node });
  }

  private defineEntry(node: SqlNode, name: SqlNode): void {
    const { catalog } = this;
    const exists = catalog.find(name.parts) !== undefined;
    if (node.has(exists ? "IfNotExists" : "IfExists")) return;
    if (node.kind === "CreateTable") {
      this.putTable(createTable(node, catalog));
    } else if (node.kind === "AlterTable") {
      const table = catalog.resolveTable(name);
      catalog.drop(table);
      this.putTable(alterTable(table, node));
    } else if (node.kind === "Drop") {
      catalog.drop(catalog.resolve(name));
    } else if (node.has("Rename")) {
      const view = catalog.resolve(name);
      const { parts } = node.get("Rename").get("Name");
      catalog.drop(view);
      catalog.put({ ...view, path: parts, name: parts.at(-1) ?? "" });
    } else {
      const query = node.get("Query");
      const columns = { columnList: node.find("NameList"), columnNames: this.columnNamesOf(query) };
      catalog.put({ kind: "view", path: name.parts, name: name.name(-1).value, query, ...columns });
    }
  }

  /** A view that a change has broken is an error only for the statements that read it. */
  private columnNamesOf(query: SqlNode): Set<string> | undefined {
    if (!query.contains(({ kind }) => kind === "Star" || kind === "TableQuery")) return undefined;
    const context = contextOf(this.catalog, this.budget);
    const relation = unlessThrown(InputError, () => analyseQuery(query, context));
    return relation && new Set(relation.columns.map(({ name }) => name));
  }

  private putTable(table: Table): void {
    this.budget.spend(table.columns.length + table.options.size, table.range);
    this.catalog.put(table);
  }

  /** Only a warning, since the grammar can do without and another parser may too. */
  private warnOfReservedNames(statement: SqlNode): void {
    statement.visit((node) => {
      const name = DECLARING.has(node.kind) ? node.names[0] : undefined;
      if (name?.kind !== "Word" || !isReserved(name.text)) return;
      this.warnings.push(warningAt(name.range, "sql/reserved-word", { word: name.text }));
    });
  }
}
