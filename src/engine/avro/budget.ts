import { refuse } from "../format/diagnostic";
import { LIMITS } from "../format/limits";
import type { SourceRange } from "../format/source";
import { memoized } from "../util/memo";
import { partsOf, type AvroSchema, type RecordSchema } from "./schema";

const CHARACTERS_PER_FIELD = 200;

/** Stops a walk that goes too deep or too far, with the message of the limit that it passed. */
export class Budget {
  spent = 0;
  private depth = 0;

  constructor(
    private readonly mostFields: number = LIMITS.fields,
    private readonly excess:
      | "limit/fields"
      | "limit/sql-size"
      | "avro/too-many-pairs" = "limit/fields",
  ) {}

  spend(fields: number, range: SourceRange): void {
    this.spent += fields;
    if (this.spent > this.mostFields) refuse(range, this.excess, { limit: this.mostFields });
  }

  nested<Result>(range: SourceRange, walk: () => Result): Result {
    if (this.depth >= LIMITS.depth) refuse(range, "limit/depth", { limit: LIMITS.depth });
    this.depth++;
    try {
      return walk();
    } finally {
      this.depth--;
    }
  }
}

/** A default is copied wherever its record is used, so a long one counts as that many fields. */
const defaultsSize = memoized(({ fields }: RecordSchema): number => {
  const lengths = fields
    .map((field) => field.default?.range)
    .map((at) => (at ? at.end - at.start : 0));
  return lengths.reduce((sum, length) => sum + Math.floor(length / CHARACTERS_PER_FIELD), 0);
});

/** Counts fields with every use of a type expanded. Throws an `InputError` past a limit. */
export const checkExpansion = memoized((root: AvroSchema): number => {
  const budget = new Budget();
  const open = new Set<AvroSchema>();

  function visit(schema: AvroSchema): void {
    const parts = partsOf(schema);
    if (parts.length === 0 || open.has(schema)) return;
    if (schema.kind === "union") {
      // A nullable field is one field.
      budget.spend(Math.max(0, parts.length - 2), root.range);
      parts.forEach(visit);
      return;
    }
    budget.spend(parts.length + (schema.kind === "record" ? defaultsSize(schema) : 0), root.range);
    open.add(schema);
    budget.nested(schema.range, () => parts.forEach(visit));
    open.delete(schema);
  }

  visit(root);
  return budget.spent;
});
