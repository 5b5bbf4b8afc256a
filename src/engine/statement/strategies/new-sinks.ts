import type { Reason } from "../../format/statement-report";
import { takesOnlyInserts } from "../../sql/catalog/connector";
import { clausesText, columnText, constraintsText } from "../../sql/catalog/ddl";
import type { Table } from "../../sql/catalog/table";
import { quoteOptions, quotePath } from "../../sql/quote";
import { isDeclarable } from "../../sql/types";
import { mistypedColumns, type Write } from "../../sql/write";
import { outputNames } from "../summary";
import { createAsText, nullableKey, unnamedColumns } from "./create-as";
import { against, cost, type Replacement } from "./plan";
import { queryText, type Rewrite } from "./query-text";
import { insertText, nextVersion, type Script } from "./script";
import { ownLocation, successorOf } from "./successor";

/** For a bare query, which has no table so far. */
const FIRST_NAME = "results";

/** The path of a table for the write that neither the old statement nor anything else has. */
export function freshPath(write: Write, replacement: Replacement, mustBeNew: boolean): string[] {
  const { old, catalog } = replacement;
  const path = write.node.find("Name")?.parts ?? [FIRST_NAME];
  const isInUse = old.writes.some(({ target }) => target?.name === write.target?.name);
  if (write.target && !isInUse && !mustBeNew) return path;
  let name = path.at(-1) ?? FIRST_NAME;
  const prefix = path.slice(0, -1);
  while (catalog.find([...prefix, name])) name = nextVersion(name, "_");
  return [...prefix, name];
}

/** Whether the INSERT can go into its table, or into one just like it. */
function fitsTarget(write: Write): boolean {
  const { target, columns, filled, causes } = write;
  if (!target || columns.length !== filled.length) return false;
  if (takesOnlyInserts(target) && causes.some(({ updating }) => updating)) return false;
  return mistypedColumns(write).length === 0;
}

/** One table of the new statement's own, and the writes that go into it. */
interface NewSink {
  path: string[];
  writes: [Write, ...Write[]];
  /** Set where the INSERTs do not fit their table, so that a mere copy of it will not do. */
  successor?: Table;
}

function newSinks(replacement: Replacement): NewSink[] {
  const byTarget = new Map<Table | undefined, NewSink["writes"]>();
  for (const write of replacement.next.writes) {
    const others = byTarget.get(write.target);
    byTarget.set(write.target, others ? [...others, write] : [write]);
  }
  return Array.from(byTarget, ([target, writes]) => {
    const isMisfit = writes.some((write) => write.node.kind === "Insert" && !fitsTarget(write));
    const path = freshPath(writes[0], replacement, isMisfit);
    const successor = isMisfit && target ? successorOf(target, writes, path) : undefined;
    return { path, writes, successor };
  });
}

export function newSinkNames(replacement: Replacement): string[] {
  return newSinks(replacement).map(({ path }) => path.at(-1) ?? "");
}

/** What the new tables cannot keep of the old ones, or cannot take. */
export function* newSinkReasons(replacement: Replacement): Generator<Reason> {
  for (const { writes, successor } of newSinks(replacement)) {
    const [{ target }] = writes;
    if (!target || !successor) continue;
    const table = target.name;
    const update = writes.flatMap(({ causes }) => causes).find(({ updating }) => updating);
    if (update && takesOnlyInserts(successor)) {
      yield against("reason/updates-into-append", { table }, update);
      continue;
    }
    const lostKey = successor.primaryKey ? undefined : target.primaryKey;
    if (lostKey) yield cost("reason/key-lost", { table, columns: lostKey });
    const columns = untypedColumns(successor);
    if (columns.length > 0)
      yield* [cost("reason/types-from-query", { columns }), ...nullableKey(writes[0], columns)];
  }
  yield* unnamedColumns(replacement);
}

function untypedColumns({ columns }: Table): string[] {
  return columns.filter(({ node, type }) => !node && !isDeclarable(type)).map(({ name }) => name);
}

/** The new statement, writing to tables of its own. */
export function intoNewSinks(
  replacement: Replacement,
  rewriteOf: (write: Write) => Rewrite,
): Script {
  const definitions: string[] = [];
  const creations: string[] = [];
  const inserts = new Map<Write, string>();
  for (const { path, writes, successor } of newSinks(replacement)) {
    const [first] = writes;
    const { node, target } = first;
    const head = `CREATE ${target?.isTemporary ? "TEMPORARY " : ""}TABLE ${quotePath(path)}`;
    const isFromQuery =
      node.kind !== "Insert" || (successor && untypedColumns(successor).length > 0);
    if (isFromQuery) {
      // Flink creates no temporary table from a query.
      const query = queryText(first, rewriteOf(first));
      creations.push(createAsText(`CREATE TABLE ${quotePath(path)}`, first, path, query));
    } else if (successor) {
      definitions.push(definitionText(head, successor));
    } else if (target && path.at(-1) !== target.name) {
      const own = quoteOptions(ownLocation(target, path));
      const options = own.length > 0 ? ` WITH (${own.join(", ")})` : "";
      definitions.push(`${head}${options} LIKE ${quotePath(node.get("Name").parts)}`);
    }
    for (const write of writes.slice(isFromQuery ? 1 : 0)) {
      const names = outputNames(write);
      const columns = successor ? names : write.node.find("NameList")?.parts;
      inserts.set(write, insertText(write, path, columns, queryText(write, rewriteOf(write))));
    }
  }
  const inOrder = replacement.next.writes.flatMap((write) => inserts.get(write) ?? []);
  return { definitions, creations, inserts: inOrder };
}

function definitionText(head: string, table: Table): string {
  const elements = [...table.columns.map(columnText), ...constraintsText(table)];
  return [`${head} (\n  ${elements.join(",\n  ")}\n)`, ...clausesText(table)].join("\n");
}
