import type { FieldRow, Outcome } from "../../format/field-map";
import { Budget, checkExpansion } from "../budget";
import type { AvroSchema } from "../schema";
import { branchEnd, elementEnd, fieldEnd, rootEnd, rowOf, type End } from "./spot";

/** The rows of a schema that has no counterpart, all with one outcome. */
export function describeAvro(
  schema: AvroSchema,
  path: string,
  side: "old" | "new",
  outcome: Outcome,
): FieldRow {
  checkExpansion(schema);
  return new Describer(side, outcome, new Budget(Infinity)).row(rootEnd(schema, path));
}

/** Lists what is inside a type that only one side has. */
export class Describer {
  constructor(
    private readonly side: "old" | "new",
    private readonly outcome: Outcome,
    private readonly budget: Budget,
  ) {}

  row(end: End): FieldRow {
    this.budget.spend(1, end.range);
    const row =
      this.side === "old" ? rowOf(this.outcome, end) : rowOf(this.outcome, undefined, end);
    return { ...row, children: this.children(end) };
  }

  /** A branch has a row of its own only if it has a path of its own. */
  branchRows(union: End, branch: End): FieldRow[] {
    return branch.path === union.path ? this.children(branch) : [this.row(branch)];
  }

  children(end: End): FieldRow[] {
    const { type } = end;
    if (type.kind === "union") {
      return type.branches.flatMap((_, index) => this.branchRows(end, branchEnd(end, index)));
    }
    if ("element" in type) return [this.row(elementEnd(end, type))];
    if (type.kind !== "record" || isRecursion(end)) return [];
    return type.fields.map((field) => this.row(fieldEnd(end, field)));
  }
}

function isRecursion(end: End): boolean {
  for (let outer = end.within?.parent; outer; outer = outer.within?.parent) {
    if (outer.type === end.type) return true;
  }
  return false;
}
