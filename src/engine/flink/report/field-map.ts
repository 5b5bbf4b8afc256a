import type { FieldRow } from "../../format/field-map";
import { slotsIn, type Slot } from "../source/serializer";
import { avroRow } from "./avro-rows";
import type { Comparison } from "./comparison";
import { newFields, type Pair } from "./pair";
import { oneSidedRow, oneSidedRows, pairByName, rowOf, weave } from "./rows";

/** The tree of actions as the field map shows it. The findings add each row's risk later. */
export function fieldMap({ root, before: oldCode, after: newCode }: Comparison): FieldRow {
  const insides = (before: Slot, after: Slot): [FieldRow[], FieldRow[]] => [
    oneSidedRows(before, "old", oldCode.program),
    oneSidedRows(after, "new", newCode.program),
  ];

  function rowFor(pair: Pair): FieldRow {
    const { action, before, after } = pair;
    if (!after) return removedRow(pair);
    if (action.match !== "alike" || action.saved.kind === "kryo") {
      // Flink does not compare what is inside, so the fields are paired by name and share its fate.
      const unlike = action.match === "opaque" ? "opaque" : "incompatible";
      const outcome = action.match === "alike" ? "kept" : unlike;
      return rowOf(outcome, before, after, pairByName(outcome, ...insides(before, after)));
    }
    if (action.kind === "avro" && action.check) return avroRow(action, action.check, before, after);
    return rowOf(
      action.loadProblem ? "incompatible" : "kept",
      before,
      after,
      partRows(pair, after),
    );
  }

  function removedRow({ action, before, successor }: Pair): FieldRow {
    if (successor?.name === before.name) return rowOf("dropped", before, successor);
    if (successor) return rowOf("renamed", before, successor, insides(before, successor).flat());
    const row = oneSidedRow(before, "old", oldCode.program);
    return action.match === "not-stored" ? { ...row, outcome: "incompatible" } : row;
  }

  function partRows(pair: Pair, after: Slot): FieldRow[] {
    const inOldOrder = pair.parts.map(rowFor);
    const added = newFields(pair).map((slot) => oneSidedRow(slot, "new", newCode.program));
    const byNewName = new Map([...inOldOrder, ...added].map((row) => [row.new?.name, row]));
    return weave(
      slotsIn(after).flatMap(({ name }) => byNewName.get(name) ?? []),
      inOldOrder,
    );
  }

  return rowFor(root);
}
