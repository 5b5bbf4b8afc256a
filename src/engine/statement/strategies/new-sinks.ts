import type { Reason } from "../../format/statement-report";
import { quoteName, quoteNames, quoteOptions, quotePath } from "../../sql/quote";
import type { Write } from "../../sql/write";
import { fitOf } from "../../sql/types";
import { takesOnlyInserts } from "../query-findings";
import { outputsOf } from "../summary";
import { cost, type Replacement } from "./plan";
import { queryText, type Rewrite } from "./query-text";
import { nextVersion, type Script } from "./script";

const TABLE_CLAUSES = new Set(["Elements", "Comment", "Distribution", "Partitioning", "With"]);
/** For a bare query, which has no table so far. */
const FIRST_NAME = "results";

/** The path of a table for the write that neither the old statement nor anything else has. */
export function freshPath(
  write: Write,
  { old, catalog }: Replacement,
  mustBeNew = false,
): string[] {
  const path = write.node.find("Name")?.parts ?? [FIRST_NAME];
  const isInUse = old.writes.some(({ target }) => target?.name === write.target?.name);
  if (write.target && !isInUse && !mustBeNew) return path;
  let name = path.at(-1) ?? FIRST_NAME;
  const prefix = path.slice(0, -1);
  while (catalog.find([...prefix, name])) name = nextVersion(name, "_");
  return [...prefix, name];
}

/** Whether the INSERT can go into its table, or into one just like it. */
function fitsTarget({ node, target, columns, filled, causes }: Write): boolean {
  if (node.kind !== "Insert" || !target || columns.length !== filled.length) return false;
  if (takesOnlyInserts(target) && causes.some(({ updating }) => updating)) return false;
  return filled.every(({ type }, index) => fitOf(columns[index]?.type ?? type, type) !== "no");
}

function pathOf(write: Write, replacement: Replacement): string[] {
  return freshPath(write, replacement, write.node.kind === "Insert" && !fitsTarget(write));
}

export function newSinkNames(replacement: Replacement): string[] {
  return [...new Set(replacement.next.writes.map((it) => pathOf(it, replacement).at(-1) ?? ""))];
}

/** The new statement, writing to tables of its own. */
export function intoNewSinks(
  replacement: Replacement,
  rewriteOf: (write: Write) => Rewrite,
): Script {
  const script = {
    definitions: [] as string[],
    creations: [] as string[],
    inserts: [] as string[],
  };
  const created = new Set<string>();
  for (const write of replacement.next.writes) {
    const path = pathOf(write, replacement);
    const name = quotePath(path);
    const query = queryText(write, rewriteOf(write));
    if (fitsTarget(write)) {
      if (path.at(-1) !== write.target?.name) script.definitions.push(copyOfTarget(write, path));
      const list = write.node.find("NameList");
      script.inserts.push(`INSERT INTO ${list ? `${name} ${list.text}` : name}\n${query}`);
    } else if (created.has(name)) {
      script.inserts.push(`INSERT INTO ${name}\n${query}`);
    } else {
      created.add(name);
      script.creations.push(creation(`CREATE TABLE ${name}`, write, path, query));
    }
  }
  return script;
}

function copyOfTarget(write: Write, path: string[]): string {
  const own = ownTopic(write, path);
  const options = own.length > 0 ? ` WITH (${quoteOptions(own).join()})` : "";
  return `CREATE TABLE ${quotePath(path)}${options} LIKE ${quotePath(write.node.get("Name").parts)}`;
}

/** Open-source connectors name the topic in an option, which the copy must not share. */
function ownTopic({ target }: Write, path: string[]): [string, string][] {
  const name = path.at(-1) ?? "";
  return target?.options.has("topic") && target.name !== name ? [["topic", name]] : [];
}

/** A statement that creates the write's table from its query. `last` are clauses just before AS. */
export function creation(
  head: string,
  write: Write,
  path: string[],
  query: string,
  last: string[] = [],
): string {
  const names = outputsOf(write).map(({ name }) => name);
  const isRenamed = write.columns.some(({ name }, index) => name !== names[index]);
  const body = isRenamed
    ? `SELECT * FROM (\n${query}\n) AS ${quoteName("renamed")} (${quoteNames(names)})`
    : query;
  return `${[head, ...clausesOf(write, path, names), ...last].join("\n")} AS\n${body}`;
}

function clausesOf(write: Write, path: string[], names: string[]): string[] {
  const { node, target, causes } = write;
  const topic = ownTopic(write, path);
  const given = node.children.filter(({ kind }) => TABLE_CLAUSES.has(kind));
  if (node.kind !== "Insert" && topic.length === 0) return given.map(({ text }) => text);

  const hasAll = (columns: string[]): boolean => columns.every((name) => names.includes(name));
  const { primaryKey, distribution } = target ?? {};
  const options = new Map([...(target?.options ?? []), ...topic]);
  // The new table gets the mode that its query needs.
  if (causes.some(({ updating }) => updating) && options.get("changelog.mode") === "append") {
    options.delete("changelog.mode");
  }
  const key =
    primaryKey && hasAll(primaryKey)
      ? `(PRIMARY KEY (${quoteNames(primaryKey)}) NOT ENFORCED)`
      : undefined;
  return [
    node.find("Elements")?.text ?? key,
    hasAll(distribution?.find("NameList")?.parts ?? []) ? distribution?.text : undefined,
    options.size > 0 ? `WITH (${quoteOptions(options).join(", ")})` : undefined,
  ].filter((clause) => clause !== undefined);
}

/** Avro has no name such as `EXPR$1` or `$rowtime`, so a table cannot be created from such a column. */
export function unnamedColumns({ next }: Replacement): Reason[] {
  const unnamed = next.writes.flatMap(outputsOf).filter(({ name }) => name.includes("$"));
  const [first] = unnamed;
  return first
    ? [cost("reason/unnamed-columns", { columns: unnamed.map(({ name }) => name) }, first)]
    : [];
}
