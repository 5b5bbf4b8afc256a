import type { FieldRow } from "../../format/field-map";
import type { Budget } from "../budget";
import type { Check } from "../resolve/check";
import type { Planner } from "../resolve/plan";
import type { Describer } from "./describe";
import type { Notes } from "./notes";
import type { ReaderWriter } from "./placed-type";

/** What the parts of one comparison share, and how each gets back to the whole. */
export interface Walk {
  check: Check;
  planner: Planner;
  notes: Notes;
  budget: Budget;
  changesOnly: boolean;
  added: Describer;
  dropped: Describer;
  /** Compares the two types at a both, into a row: its outcome, its risk and its children. */
  compare(row: FieldRow, both: ReaderWriter): void;
}
