import type { Difference } from "../format/statement-report";
import { fingerprint, isSameSql } from "../sql/fingerprint";
import { STATEMENT_NAME } from "../sql/session";
import type { Statement } from "../sql/write";
import type { Situation } from "./situation";
import type { SourceChange } from "./source-change";
import { predecessorOf } from "./summary";
import { tableDifferences } from "./table-differences";

const PRINCIPAL = "client.service-account";

/** How the new statement differs from the running one. */
export function statementDifferences({ old, next, scenario }: Situation): Difference[] {
  const reassigned = new Set(scenario.reassign);
  const found: Difference[] = [];
  if (next && queriesOf(old) !== queriesOf(next)) {
    const [{ query } = { query: next.node }] = next.writes;
    found.push({ aspect: "query", remedy: "new-statement", range: query.range });
  }
  for (const name of next ? new Set([...old.properties.keys(), ...next.properties.keys()]) : []) {
    const [was, is] = [old.properties.get(name), next?.properties.get(name)];
    if (was?.value === is?.value || name === STATEMENT_NAME) continue;
    if (name === PRINCIPAL) reassigned.add("principal");
    else
      found.push({
        aspect: "property",
        name,
        remedy: "new-statement",
        range: (is ?? was)?.node.range,
      });
  }
  return [
    ...found,
    ...Array.from(reassigned, (aspect) => ({ aspect, remedy: "stop-and-resume" as const })),
  ];
}

function queriesOf({ writes }: Statement): string {
  const parts = writes.flatMap(({ node, query }) => [
    query,
    ...["NameList", "Hint", "StartMode"].flatMap((kind) => node.all(kind)),
  ]);
  const targets = writes.length > 1 ? writes.map(({ target }) => target?.name) : [];
  return JSON.stringify([parts.map(fingerprint), targets]);
}

/** How the tables that it writes differ, in the new statement or in the catalog. */
export function sinkDifferences({ old, next, catalog }: Situation): Difference[] {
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
export function dependencyDifferences(
  sources: SourceChange[],
  { old, catalog }: Situation,
): Difference[] {
  const found = sources.flatMap(({ before, now }) =>
    before && now ? tableDifferences(before, now) : [],
  );
  const traces = old.writes.map(({ trace }) => trace);
  for (const { name, node, range } of new Set(traces.flatMap(({ functions }) => [...functions]))) {
    const now = catalog.findFunction(name);
    if (isSameSql(now?.node, node)) continue;
    found.push({ aspect: "function", name, remedy: "new-statement", range: now?.range ?? range });
  }
  for (const { name, path, query } of new Set(
    traces.flatMap(({ views }) => views.map(({ view }) => view)),
  )) {
    const now = catalog.find(path);
    const present = now?.kind === "view" ? now.query : undefined;
    if (isSameSql(present, query)) continue;
    found.push({ aspect: "view", name, remedy: "new-statement", range: (present ?? query).range });
  }
  return found;
}
