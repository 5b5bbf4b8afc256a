import { fingerprint } from "../sql/fingerprint";
import type { SqlNode } from "../sql/parse/node";

export function isProperty({ kind }: SqlNode): boolean {
  return kind === "SetProperty" || kind === "ResetProperty";
}

/**
 * What must run in the new statement's session before it, besides SET. `preamble` is the rest of
 * its script, and `earlier` are the scripts of the tables and of the running statement, in order.
 * What those made still exists, unless it ended with their session.
 */
export function setupOf(statement: SqlNode, preamble: SqlNode[], earlier: SqlNode[][]): SqlNode[] {
  const done = new Set(earlier.at(-1)?.map(fingerprint));
  const own = preamble.filter(
    (node) => !isProperty(node) && (endsWithSession(node) || !done.has(fingerprint(node))),
  );
  const lastWithUse = [...earlier, own].findLast((script) => script.some(isUse));
  const uses = new Set(lastWithUse?.filter(isUse));
  const needed = neededDefinitions([...own, statement], earlier.flat());
  const inherited = earlier.flat().filter((node) => uses.has(node) || needed.has(node));
  // The script's own opening says in which database the inherited definitions are made.
  const opening = own.findIndex((node) => !isUse(node) && node.kind !== "Ignored");
  return own.toSpliced(opening === -1 ? own.length : opening, 0, ...inherited);
}

function isUse({ kind }: SqlNode): boolean {
  return kind === "Use";
}

function endsWithSession(node: SqlNode): boolean {
  return isUse(node) || ["temporary", "jar", "catalog"].some((keyword) => node.has(keyword));
}

/** The temporary views, tables and functions that the SQL names, and those that they name. */
function neededDefinitions(sql: SqlNode[], earlier: SqlNode[]): Set<SqlNode> {
  const named = new Set<string>();
  const defined = new Set(sql.flatMap((node) => definedName(node) ?? []));
  const noteNames = (node: SqlNode): void =>
    node.visit((it) => it.kind === "Name" && named.add(lastName(it)));
  sql.forEach(noteNames);

  const needed = new Set<SqlNode>();
  for (const node of earlier.toReversed()) {
    const name = definedName(node);
    if (name === undefined || defined.has(name) || !named.has(name)) continue;
    defined.add(name);
    noteNames(node);
    if (node.has("temporary")) needed.add(node);
  }
  // Nothing says which jar holds a function's class.
  const hasFunction = [...sql, ...needed].some(({ kind }) => kind === "CreateFunction");
  const hasJar = sql.some((node) => node.has("jar"));
  const jars = hasFunction && !hasJar ? earlier.filter((node) => node.has("jar")) : [];
  return new Set([...needed, ...jars]);
}

function definedName(node: SqlNode): string | undefined {
  return node.kind.startsWith("Create") ? lastName(node.get("Name")) : undefined;
}

/** In lower case, since a function's name may be written in any. */
function lastName(name: SqlNode): string {
  return name.name(-1).value.toLowerCase();
}
