import type { FieldRow, Outcome } from "../../format/field-map";
import { Budget, checkExpansion } from "../budget";
import type { AvroSchema } from "../schema";
import {
  placeBranch,
  placeElement,
  placeField,
  placeRoot,
  rowOf,
  type PlacedType,
} from "./placed-type";

/** The rows of a schema that has no counterpart, all with one outcome. */
export function describeAvro(
  schema: AvroSchema,
  path: string,
  side: "old" | "new",
  outcome: Outcome,
): FieldRow {
  checkExpansion(schema);
  return new Describer(side, outcome, new Budget(Infinity)).row(placeRoot(schema, path));
}

/** Lists what is inside a type that only one side has. */
export class Describer {
  constructor(
    private readonly side: "old" | "new",
    private readonly outcome: Outcome,
    private readonly budget: Budget,
  ) {}

  row(placed: PlacedType): FieldRow {
    this.budget.spend(1, placed.range);
    const row =
      this.side === "old" ? rowOf(this.outcome, placed) : rowOf(this.outcome, undefined, placed);
    return { ...row, children: this.children(placed) };
  }

  /** A branch has a row of its own only if it has a path of its own. */
  branchRows(union: PlacedType, branch: PlacedType): FieldRow[] {
    return branch.path === union.path ? this.children(branch) : [this.row(branch)];
  }

  children(placed: PlacedType): FieldRow[] {
    const { type } = placed;
    if (type.kind === "union") {
      return type.branches.flatMap((_, index) =>
        this.branchRows(placed, placeBranch(placed, index)),
      );
    }
    if ("element" in type) return [this.row(placeElement(placed, type))];
    if (type.kind !== "record" || isRecursion(placed)) return [];
    return type.fields.map((field) => this.row(placeField(placed, field)));
  }
}

function isRecursion(placed: PlacedType): boolean {
  for (let outer = placed.within?.parent; outer; outer = outer.within?.parent) {
    if (outer.type === placed.type) return true;
  }
  return false;
}
