import type { FieldRow, Outcome } from "../../format/field-map";
import type { Finding } from "../../format/finding";
import { worstRisk, type Risk } from "../../format/risk";

/**
 * The field map of a pair that rules carry. Fields stay paired as Avro pairs them, but their fate
 * is what running the rules showed.
 */
export function migratedFields(fields: FieldRow, findings: Finding[]): FieldRow {
  const hasResults = findings.some(({ rule }) => rule === "registry/migrated");
  const isAt = ({ rule, path }: Finding, row: FieldRow): boolean =>
    path === (rule === "registry/rule-changes-value" ? row.old : row.new)?.path;

  function rewrite(row: FieldRow): FieldRow {
    const risk = worstRisk(findings.filter((finding) => isAt(finding, row)));
    const outcome = outcomeOf(row, risk, hasResults);
    return { ...row, outcome, risk, children: row.children.map(rewrite) };
  }

  return rewrite(fields);
}

function outcomeOf(row: FieldRow, risk: Risk, hasResults: boolean): Outcome {
  const { old, new: next, outcome } = row;
  if (risk === "fails") return "incompatible";
  if (!old) return "added";
  if (!next) return "dropped";
  if (risk === "unknown" || (!hasResults && outcome !== "kept")) return "opaque";
  if (old.name !== next.name && old.path !== "") return "renamed";
  if (risk === "changes-data") return "reinterpreted";
  return old.type === next.type || old.path === "" ? "kept" : "promoted";
}
