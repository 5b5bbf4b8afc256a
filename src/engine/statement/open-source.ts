import type { Finding } from "../format/finding";
import type { Difference } from "../format/statement-report";
import { finding } from "../rules/finding";
import { connectorOf, isOpenSource } from "../sql/catalog/connector";
import { causesOf, sourceTables } from "../sql/write";
import type { Upgrade } from "./upgrade";

/** These change a plan's operators or the types of their rows, by which state is found and read. */
const CHANGES_PLAN = new Set<Difference["aspect"]>([
  "query",
  "view",
  "function",
  "columns",
  "derived-column",
  "primary-key",
  "watermark",
]);

/** Where the DDL names open-source connectors: that the answer is not for them, and what is. */
export function openSourceFindings({ old, next }: Upgrade, differences: Difference[]): Finding[] {
  const tables = [old, next ?? old].flatMap((statement) => [
    ...sourceTables(statement),
    ...statement.writes.flatMap(({ target }) => target ?? []),
  ]);
  const connectors = [...new Set(tables.filter(isOpenSource).map(connectorOf))];
  if (connectors.length === 0) return [];

  const findings = [finding("statement/answer-for-cloud", { path: "" }, { connectors })];
  const held = causesOf(old).find(({ stateful }) => stateful);
  const change = differences.find(({ aspect }) => CHANGES_PLAN.has(aspect));
  if (held && change) {
    const place = { path: "", old: held.range, new: change.range };
    findings.push(finding("statement/savepoint-at-risk", place, { construct: held.construct }));
  }
  return findings;
}
