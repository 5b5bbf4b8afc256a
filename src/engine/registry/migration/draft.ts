import { allRows, type FieldRow } from "../../format/field-map";
import type { GroupDraft } from "../../format/registry-report";
import type { MigrationRule } from "../../format/registry-scenario";
import type { History, Version } from "../history";
import { draftExpression, type SourceOf } from "./draft-expression";

/** Puts the last version in a group of its own, with a rule for each direction from the field map. */
export function draftGroup(
  { versions, last }: History,
  previous: Version,
  fields: FieldRow,
  compatibilityGroup = "major",
): GroupDraft {
  const renamed = allRows(fields).filter(
    (row) => row.old && row.new && row.old.name !== row.new.name,
  );
  // A renamed field is known by its range, and takes the value of its name on the other side.
  const sourceBy = (reader: "old" | "new", writer: "old" | "new"): SourceOf => {
    const names = new Map(renamed.map((row) => [row[reader]?.range, row[writer]?.name]));
    return (field, record) => record.fieldsByName.get(names.get(field.range) ?? field.name);
  };
  const rule = (mode: "UPGRADE" | "DOWNGRADE", expr: string): MigrationRule => ({
    name: `${mode.toLowerCase()}V${last.index + 1}`,
    kind: "TRANSFORM",
    type: "JSONATA",
    mode,
    expr,
  });
  const migrationRules = [
    rule("UPGRADE", draftExpression(previous.schema, last.schema, sourceBy("new", "old"))),
    rule("DOWNGRADE", draftExpression(last.schema, previous.schema, sourceBy("old", "new"))),
  ];
  const group = nextGroup(versions.slice(0, -1), compatibilityGroup);
  const properties = { ...last.metadata?.properties, [compatibilityGroup]: group };
  return {
    compatibilityGroup,
    metadata: { ...last.metadata, properties },
    ruleSet: { ...last.ruleSet, migrationRules },
  };
}

/** One more than the highest number so far. Versions without the property count as group 1. */
function nextGroup(earlier: Version[], property: string): string {
  const numbers = earlier.map(({ metadata }) => Number(metadata?.properties?.[property]));
  return String(Math.max(1, ...numbers.filter(Number.isSafeInteger)) + 1);
}
