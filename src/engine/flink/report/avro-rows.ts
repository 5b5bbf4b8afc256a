import { describeAvro, type AvroComparison } from "../../avro";
import { allRows, type FieldRow, type Outcome } from "../../format/field-map";
import type { AvroAction } from "../restore/action";
import type { PositionPlan } from "../restore/avro/position-plan";
import type { Slot } from "../source/serializer";
import { movesOf, type Move } from "./avro-moves";
import { sideOf, weave } from "./rows";

/** The plan by which the values are moved, if Flink migrates them without Avro's resolution. */
export function planInUse({ byPosition, compatibility }: AvroAction): PositionPlan | undefined {
  return compatibility === "migrated" ? byPosition : undefined;
}

export function avroRow(
  action: AvroAction,
  check: AvroComparison,
  before: Slot,
  after: Slot,
): FieldRow {
  const plan = planInUse(action);
  const fields = plan
    ? rowsByPosition(plan, check, before.path)
    : copyOf(check.fields, check.equal);
  return { ...fields, old: sideOf(before), new: sideOf(after) };
}

/** Flink does not ask Avro about schemas that are equal but for aliases, so none can do harm. */
function copyOf(row: FieldRow, isEqual: boolean): FieldRow {
  const children = row.children.map((child) => copyOf(child, isEqual));
  return isEqual ? { ...row, outcome: "kept", risk: "none", children } : { ...row, children };
}

/** Each ribbon goes where the value goes. Where that is Avro's own pairing, so is its outcome. */
function rowsByPosition(plan: PositionPlan, check: AvroComparison, path: string): FieldRow {
  const keyOf = ({ old, new: now }: Pick<FieldRow, "old" | "new">): string =>
    `${old?.path} ${now?.path}`;
  const resolved = new Map(allRows(check.fields).map((row) => [keyOf(row), row]));
  const moves = new Map(movesOf(plan, { path }).map((move) => [move.place.path, move]));

  function join(from: FieldRow, to: FieldRow): FieldRow {
    const oldRows = new Map(from.children.map((row) => [row.old?.name, row]));
    const joined = new Map<FieldRow, FieldRow>();
    const inNewOrder = to.children.map((row): FieldRow => {
      const move = moves.get(row.new?.path ?? "");
      const source = oldRows.get(move ? move.from?.name : row.new?.name);
      if (!source) return move ? { ...row, outcome: "incompatible" } : row;
      const paired = join(source, row);
      joined.set(source, paired);
      return paired;
    });
    const inOldOrder = from.children.map(
      (row): FieldRow => joined.get(row) ?? { ...row, risk: "changes-data" },
    );

    const sides = { old: from.old, new: to.new };
    const moved = outcomeOf(moves.get(to.new?.path ?? ""));
    const { outcome = moved ?? "kept", risk = "none" } =
      (!moved && resolved.get(keyOf(sides))) || {};
    return { outcome, risk, ...sides, children: weave(inNewOrder, inOldOrder) };
  }

  return join(
    describeAvro(plan.source, path, "old", "dropped"),
    describeAvro(plan.target, path, "new", "added"),
  );
}

/** Nothing where the value arrives as Avro's resolution would bring it. */
function outcomeOf(move: Move | undefined): Outcome | undefined {
  if (move?.refusal) return "incompatible";
  return move && (move.isMisplaced || move.lossyCasts.length > 0) ? "reinterpreted" : undefined;
}
