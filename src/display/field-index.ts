import type { FieldRow } from "../engine/format/field-map";
import type { Finding } from "../engine/format/finding";

export type Side = "old" | "new";

export const SIDES = ["old", "new"] as const satisfies Side[];

export function otherSide(side: Side): Side {
  return side === "old" ? "new" : "old";
}

/** A field by its path on one side. Unlike a row, it outlives the report that it came from. */
export interface FieldRef {
  side: Side;
  path: string;
}

/** Finds the row that a value, a byte or a finding belongs to. */
export class FieldIndex {
  /** Parents first. */
  readonly rows: FieldRow[] = [];
  private readonly byPath = { old: new Map<string, FieldRow>(), new: new Map<string, FieldRow>() };
  private readonly parents = new Map<FieldRow, FieldRow>();

  constructor(readonly root: FieldRow) {
    this.add(root);
  }

  /** The field's own row, or that of its nearest ancestor which has one. */
  rowOf({ side, path }: FieldRef): FieldRow {
    for (let prefix = path; prefix !== ""; prefix = parentPath(prefix)) {
      const row = this.byPath[side].get(prefix);
      if (row) return row;
    }
    return this.root;
  }

  /** As `rowOf`, but a path that only the other side has, as after a rename, finds its row there. */
  rowOnEitherSide(ref: FieldRef): FieldRow {
    const { side, path } = ref;
    return this.byPath[side].get(path) ?? this.byPath[otherSide(side)].get(path) ?? this.rowOf(ref);
  }

  rowOfFinding(finding: Finding): FieldRow {
    return this.rowOnEitherSide(refOfFinding(finding));
  }

  /** Whether `row` is `ancestor` or inside it. The root counts for itself alone. */
  isWithin(row: FieldRow, ancestor: FieldRow): boolean {
    if (ancestor === this.root) return row === ancestor;
    for (let at: FieldRow | undefined = row; at; at = this.parents.get(at)) {
      if (at === ancestor) return true;
    }
    return false;
  }

  private add(row: FieldRow): void {
    this.rows.push(row);
    for (const side of SIDES) {
      const path = row[side]?.path;
      if (path !== undefined && !this.byPath[side].has(path)) this.byPath[side].set(path, row);
    }
    for (const child of row.children) {
      this.parents.set(child, row);
      this.add(child);
    }
  }
}

export function refOf(row: FieldRow): FieldRef {
  return row.new ? { side: "new", path: row.new.path } : { side: "old", path: row.old?.path ?? "" };
}

/** A finding's path is on the new side, unless the field is gone: look it up on either. */
export function refOfFinding({ path }: Finding): FieldRef {
  return { side: "new", path };
}

/** Cuts off the last `.name`, `[]` or `{key}`. */
function parentPath(path: string): string {
  return path.slice(0, Math.max(0, ...[".", "[", "{"].map((mark) => path.lastIndexOf(mark))));
}
