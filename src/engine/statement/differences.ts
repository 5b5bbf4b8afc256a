import type { Difference } from "../format/statement-report";
import { fingerprint, isSameSql } from "../sql/fingerprint";
import { STATEMENT_NAME } from "../sql/session";
import type { Statement } from "../sql/write";
import type { Upgrade } from "./upgrade";
import type { SourceChange } from "./source-change";
import { predecessorOf } from "./summary";
import { tableDifferences } from "./table-differences";

const PRINCIPAL = "client.service-account";
const TABLE_PARTS = new Set(["Name", "Elements", "Distribution", "With"]);

/** How the new statement differs from the running one. */
export function statementDifferences({ old, next, scenario }: Upgrade): Difference[] {
  const reassigned = new Set(scenario.reassign);
  const found: Difference[] = [];
  if (next && queriesOf(old) !== queriesOf(next)) {
    const [{ query } = { query: next.node }] = next.writes;
    found.push({ aspect: "query", remedy: "new-statement", range: query.range });
  }
  const [before, after] = [settingsOf(old), settingsOf(next ?? old)];
  for (const name of new Set([...before.keys(), ...after.keys()])) {
    const [was, is] = [before.get(name), after.get(name)];
    if (was?.value === is?.value || name === STATEMENT_NAME) continue;
    const range = (is ?? was)?.node.range;
    if (name === PRINCIPAL) reassigned.add("principal");
    else found.push({ aspect: "property", name, remedy: "new-statement", range });
  }
  for (const aspect of reassigned) found.push({ aspect, remedy: "stop-and-resume" });
  return found;
}

function settingsOf({ namespace, properties }: Statement): Statement["properties"] {
  return new Map([...namespace, ...properties]);
}

/** All of a statement but what defines its table, which `sinkDifferences` compares. */
function queriesOf({ writes }: Statement): string {
  const parts = writes.flatMap(({ node }) =>
    node.kind === "Query" ? node : node.children.filter(({ kind }) => !TABLE_PARTS.has(kind)),
  );
  const targets = writes.map(({ node }) => {
    const path = node.kind === "Query" ? [] : node.get("Name").parts;
    return writes.length > 1 ? path : path.slice(0, -1);
  });
  return JSON.stringify([parts.map(fingerprint), targets]);
}

/** How the tables that it writes differ, in the new statement or in the catalog. */
export function sinkDifferences({ old, next, catalog }: Upgrade): Difference[] {
  if (!next) return [];
  const pairs = new Map(next.writes.map((write) => [write.target?.name, write]));
  return [...pairs.values()].flatMap((write) => {
    const from = predecessorOf(write, old, next);
    if (!from?.target || !write.target) return [];
    const isSameDdl = isSameSql(from.node, write.node);
    const altered = isSameDdl ? catalog.find(from.target.path) : undefined;
    const now = altered?.kind === "table" ? altered : write.target;
    const isInferred = from.node.kind !== "Insert" || write.node.kind !== "Insert";
    const found = tableDifferences(from.target, now, isInferred);
    // Another name is another table, which is created as it is wanted.
    return from.target.name === now.name ? found : found.slice(0, 1);
  });
}

/** How the tables, views and functions that it reads differ from its snapshot of them. */
export function* dependencyDifferences(
  sources: SourceChange[],
  upgrade: Upgrade,
): Generator<Difference> {
  const { old, catalog } = upgrade;
  for (const { before, now } of sources) if (before && now) yield* tableDifferences(before, now);
  const traces = old.writes.map(({ trace }) => trace);
  for (const { name, node, range } of new Set(traces.flatMap(({ functions }) => [...functions]))) {
    const now = catalog.findFunction(name);
    if (isSameSql(now?.node, node)) continue;
    yield { aspect: "function", name, remedy: "new-statement", range: now?.range ?? range };
  }
  const views = traces.flatMap((trace) => trace.views.map(({ view }) => view));
  for (const { name, path, query } of new Set(views)) {
    const now = catalog.find(path);
    const present = now?.kind === "view" ? now.query : undefined;
    if (isSameSql(present, query)) continue;
    yield { aspect: "view", name, remedy: "new-statement", range: (present ?? query).range };
  }
}
