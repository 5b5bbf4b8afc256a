import type { AvroSchema, Field, RecordSchema } from "../../avro";
import { branchPath, elementPath } from "../../avro/paths";
import { missingSymbols } from "../../avro/resolve/check";
import { fieldPath } from "../../format/field-map";
import type { Place } from "../../format/finding";
import {
  isNumber,
  type BranchPlan,
  type FieldPlan,
  type NumberKind,
  type PositionPlan,
} from "../restore/avro/position-plan";
import { EXCEPTIONS } from "../restore/exceptions";

/** The conversions between numbers that keep every value. */
const EXACT_CASTS = ["int>long", "int>double", "float>double"];

/** One place of a record that is written by position, and what arrives there. */
export interface Move {
  place: Place;
  /** The path of the old value. */
  oldPath: string;
  /** The old field at this position. A container's content has that of the container. */
  from?: Pick<Field, "name">;
  /** Absent where the old record has no field at this position. */
  plan?: PositionPlan;
  /** The value is another field's. */
  isMisplaced?: boolean;
  /** For a field: its position, and how many fields the old record has. */
  position?: [index: number, count: number];
  /** Why some or all of the old values cannot be written here. */
  refusal?: { from: AvroSchema; to: AvroSchema; exception: string };
  /** The numbers that are cast to a type which cannot hold them all. */
  lossyCasts: { from: NumberKind; to: NumberKind }[];
  /** The old record's last fields, for which the new one has no position. */
  leftOver: Place[];
}

/** The plan's places with their paths, parents first. A recursive type is gone through once. */
export function movesOf(root: PositionPlan, place: Place): Move[] {
  const moves: Move[] = [];
  const open = new Set<FieldPlan[]>();

  function visit(start: Omit<Move, "refusal" | "lossyCasts" | "leftOver">): void {
    const { plan } = start;
    const branches = plan?.branches ?? [];
    const lossyCasts = branches.flatMap(lossyCastIn);
    const move: Move = { ...start, refusal: plan && refusalIn(plan), lossyCasts, leftOver: [] };
    moves.push(move);
    for (const branch of branches) {
      if (!plan || "exception" in branch) continue;
      const { from, to, fields, element } = branch;
      const path = branchPath(move.place.path, plan.target, to);
      const oldPath = branchPath(move.oldPath, plan.source, from);
      if (element && "element" in to) {
        const inner = { ...move.place, path: elementPath(path, to) };
        const name = elementPath("", to);
        visit({ place: inner, oldPath: oldPath + name, from: { name }, plan: element });
      }
      if (fields && from.kind === "record" && !open.has(fields)) {
        open.add(fields);
        visitFields(fields, from, path, oldPath);
        open.delete(fields);
        for (const { name, range } of from.fields.slice(fields.length))
          move.leftOver.push({ path: fieldPath(oldPath, name), old: range });
      }
    }
  }

  function visitFields(
    fields: FieldPlan[],
    source: RecordSchema,
    path: string,
    oldPath: string,
  ): void {
    for (const { from, to, plan } of fields) {
      visit({
        place: { path: fieldPath(path, to.name), old: from?.range, new: to.range },
        oldPath: fieldPath(oldPath, from?.name ?? ""),
        from,
        plan,
        isMisplaced: from !== undefined && from.name !== to.name && !to.aliases.includes(from.name),
        position: [to.position, source.fields.length],
      });
    }
  }

  visit({ place, oldPath: place.path, plan: root });
  return moves;
}

function refusalIn({ source, target, branches }: PositionPlan): Move["refusal"] {
  for (const branch of branches) {
    if ("exception" in branch) return { from: source, to: target, exception: branch.exception };
    const { from, to } = branch;
    const lacksSymbol =
      from.kind === "enum" && to.kind === "enum" && missingSymbols(from, to).length > 0;
    if (lacksSymbol) return { from, to, exception: EXCEPTIONS.nullPointer };
  }
  return undefined;
}

function lossyCastIn(branch: BranchPlan): Move["lossyCasts"] {
  if ("exception" in branch || !isNumber(branch.from) || !isNumber(branch.to)) return [];
  const [from, to] = [branch.from.kind, branch.to.kind];
  return from === to || EXACT_CASTS.includes(`${from}>${to}`) ? [] : [{ from, to }];
}
