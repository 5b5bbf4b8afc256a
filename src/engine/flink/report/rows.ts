import { describeAvro } from "../../avro";
import { fieldPath, type FieldRow, type FieldSide, type Outcome } from "../../format/field-map";
import type { Program } from "../../java/program";
import { shortTypeText } from "../../jvm/types";
import { serializerNameOf } from "../source/predict";
import { slotsIn, type Slot } from "../source/serializer";

export function sideOf({ name, path, serializer, range }: Slot): FieldSide {
  return {
    name,
    path,
    type: shortTypeText(serializer.type),
    serializer: serializerNameOf(serializer),
    range,
  };
}

export function rowOf(
  outcome: Outcome,
  before: Slot | undefined,
  after: Slot | undefined,
  children: FieldRow[] = [],
): FieldRow {
  return {
    outcome,
    risk: "none",
    old: before && sideOf(before),
    new: after && sideOf(after),
    children: children.filter(isWorthARow),
  };
}

/** `List<String>` says all there is to say about its elements, unless something happens to them. */
function isWorthARow({ outcome, old, new: now, children }: FieldRow): boolean {
  const isContent = /^[[{]/.test((now ?? old)?.name ?? "");
  return !isContent || children.length > 0 || !["kept", "added", "dropped"].includes(outcome);
}

/** The rows of what is inside a slot that has no counterpart. */
export function oneSidedRows(slot: Slot, side: "old" | "new", program: Program): FieldRow[] {
  const outcome = side === "old" ? "dropped" : "added";
  const { serializer, path } = slot;
  if (serializer.kind === "avro")
    return describeAvro(serializer.schema, path, side, outcome).children;
  if (serializer.kind === "kryo") {
    return fieldsUnderKryo(slot, program).map((field) => ({
      outcome,
      risk: "none",
      [side]: field,
      children: [],
    }));
  }
  return slotsIn(slot).map((inner) => oneSidedRow(inner, side, program));
}

export function oneSidedRow(slot: Slot, side: "old" | "new", program: Program): FieldRow {
  const children = oneSidedRows(slot, side, program);
  return side === "old"
    ? rowOf("dropped", slot, undefined, children)
    : rowOf("added", undefined, slot, children);
}

/** Kryo has one serializer for it all, but people still want to see their class's fields. */
function fieldsUnderKryo({ serializer, path }: Slot, program: Program): FieldSide[] {
  return program.storedFields(serializer.type).map(({ field: { name, range }, type }) => ({
    name,
    path: fieldPath(path, name),
    type: shortTypeText(type),
    range,
  }));
}

/** Joins the one-sided rows that have the same name, and gives each pair the outcome. */
export function pairByName(outcome: Outcome, oldRows: FieldRow[], newRows: FieldRow[]): FieldRow[] {
  const byName = new Map(oldRows.map((row) => [row.old?.name, row]));
  const counterparts = new Map<FieldRow, FieldRow>();
  const rows = newRows.map((row) => {
    const before = byName.get(row.new?.name);
    if (!before) return row;
    const children = pairByName(outcome, before.children, row.children);
    const paired = { ...row, outcome, old: before.old, children };
    counterparts.set(before, paired);
    return paired;
  });
  return weave(
    rows,
    oldRows.map((row) => counterparts.get(row) ?? row),
  );
}

/** The new side's order, with each row that only the old side has after its old neighbour. */
export function weave(inNewOrder: FieldRow[], inOldOrder: FieldRow[]): FieldRow[] {
  const followers = new Map<FieldRow | undefined, FieldRow[]>([[undefined, []]]);
  let neighbour: FieldRow | undefined;
  for (const row of inOldOrder) {
    if (row.new) followers.set((neighbour = row), []);
    else followers.get(neighbour)?.push(row);
  }
  return [undefined, ...inNewOrder].flatMap((row) => [
    ...(row ? [row] : []),
    ...(followers.get(row) ?? []),
  ]);
}
