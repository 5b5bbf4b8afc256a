import { allRows, type FieldRow } from "../../format/field-map";
import type { Finding } from "../../format/finding";
import { worstRisk } from "../../format/risk";

/** Gives each row the risk of the findings at it, so that the map never looks better than they. */
export function markRows(root: FieldRow, findings: Finding[]): void {
  const rows = allRows(root);
  const byPath = new Map(rows.map((row) => [row.old?.path, row]));
  for (const row of rows) byPath.set(row.new?.path, row);

  for (const finding of findings) {
    let { path } = finding;
    while (!byPath.has(path)) path = path.replace(/(?:^|\.)[^.[{]*$|\[\]$|\{\w+\}$/, "");
    const row = byPath.get(path) ?? root;
    row.risk = worstRisk([row, finding]);
    if (finding.risk === "fails" && row.outcome === "kept") row.outcome = "incompatible";
  }
  for (const row of rows.filter(({ risk }) => risk === "unknown")) {
    const isOneSerializer = row.children.every((child) => !(child.new ?? child.old)?.serializer);
    for (const each of isOneSerializer ? allRows(row) : [row]) {
      if (each.outcome === "kept") each.outcome = "opaque";
      else each.risk = worstRisk([each, row]);
    }
  }
}

/** A key is never migrated, so each change that would be harmless in a value is what stops it. */
export function markRefusedKey(row: FieldRow): void {
  for (const child of row.children) {
    if (child.outcome === "kept" || child.outcome === "opaque") markRefusedKey(child);
    else child.risk = "fails";
    if (child.outcome === "promoted") child.outcome = "incompatible";
  }
}
