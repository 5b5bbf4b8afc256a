import type { Field, RecordSchema } from "../../avro";
import { allRows, type FieldRow } from "../../format/field-map";
import type { GroupDraft } from "../../format/registry-report";
import type { MigrationRule } from "../../format/registry-scenario";
import type { SourceRange } from "../../format/source";
import type { History, Version } from "../history";
import { draftExpression, type SourceOf } from "./draft-expression";

/** Puts the last version in a group of its own, with a rule for each direction from the field map. */
export function draftGroup(
  { versions, last }: History,
  previous: Version,
  fields: FieldRow,
  compatibilityGroup = "major",
): GroupDraft {
  const { upgrade, downgrade } = renamesIn(fields);
  const rule = (mode: "UPGRADE" | "DOWNGRADE", expr: string): MigrationRule => ({
    name: `${mode.toLowerCase()}V${last.index + 1}`,
    kind: "TRANSFORM",
    type: "JSONATA",
    mode,
    expr,
  });
  const migrationRules = [
    rule("UPGRADE", draftExpression(previous.schema, last.schema, sourceBy(upgrade))),
    rule("DOWNGRADE", draftExpression(last.schema, previous.schema, sourceBy(downgrade))),
  ];
  const group = nextGroup(versions.slice(0, -1), compatibilityGroup);
  const properties = { ...last.metadata?.properties, [compatibilityGroup]: group };
  return {
    compatibilityGroup,
    metadata: { ...last.metadata, properties },
    ruleSet: { ...last.ruleSet, migrationRules },
  };
}

/** For each renamed field, known by its range, its name on the other side. */
type Renames = Map<SourceRange | undefined, string>;

function renamesIn(fields: FieldRow): { upgrade: Renames; downgrade: Renames } {
  const [upgrade, downgrade]: [Renames, Renames] = [new Map(), new Map()];
  for (const { old, new: next } of allRows(fields)) {
    if (!old || !next || old.name === next.name) continue;
    upgrade.set(next.range, old.name);
    downgrade.set(old.range, next.name);
  }
  return { upgrade, downgrade };
}

function sourceBy(renames: Renames): SourceOf {
  return (field: Field, writer: RecordSchema) =>
    writer.fieldsByName.get(renames.get(field.range) ?? field.name);
}

/** One more than the highest number so far. Versions without the property count as group 1. */
function nextGroup(earlier: Version[], property: string): string {
  const numbers = earlier.map(({ metadata }) => Number(metadata?.properties?.[property]));
  return String(Math.max(1, ...numbers.filter(Number.isSafeInteger)) + 1);
}
