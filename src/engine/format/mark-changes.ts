import { allRows, type FieldRow } from "./field-map";
import type { ValueView, ViewMember } from "./value-view";

/** Sets `change` throughout a record's two views, and tells whether anything changed. */
export type ChangeMarker = (before: ValueView, after: ValueView) => boolean;

/** The field map says which members belong together, so the two pictures cannot disagree. */
export function changeMarker(fields: FieldRow): ChangeMarker {
  const rowsByNewPath = new Map(allRows(fields).map((row) => [row.new?.path, row]));

  /** The key that this member's value had before, if it is a value that was carried over. */
  function keyBefore({ key, value }: ViewMember, oldNames: Set<string>): string | undefined {
    const row = rowsByNewPath.get(value.path);
    if (row?.new?.name !== key) return key;
    // A value that lands in the wrong field is a change of that field, and not one that is kept.
    if (row.outcome === "reinterpreted" && row.risk !== "none" && oldNames.has(key)) return key;
    const isLost = row.outcome === "dropped" || (row.outcome === "renamed" && row.risk !== "none");
    return isLost ? undefined : row.old?.name;
  }

  function markMembers(before: ViewMember[], after: ViewMember[]): boolean {
    const unpaired = new Map(before.map(({ key, value }) => [key, value]));
    const oldNames = new Set(unpaired.keys());
    let changed = false;
    for (const member of after) {
      const key = keyBefore(member, oldNames);
      const counterpart = key === undefined ? undefined : unpaired.get(key);
      if (key !== undefined) unpaired.delete(key);
      if (counterpart && !mark(counterpart, member.value)) continue;
      if (!counterpart) member.value.change = "added";
      changed = true;
    }
    for (const value of unpaired.values()) value.change = "dropped";
    return changed || unpaired.size > 0;
  }

  /** A record that a union reads as another type has changed, even if its fields are the same. */
  function isOtherBranch(before: ValueView, after: ValueView): boolean {
    const [from, to] = [branchOf(before), branchOf(after)];
    const isHarmful = (rowsByNewPath.get(after.path)?.risk ?? "none") !== "none";
    return from !== undefined && to !== undefined && from !== to && isHarmful;
  }

  function mark(wrappedBefore: ValueView, wrappedAfter: ValueView): boolean {
    const before = unwrap(wrappedBefore);
    const after = unwrap(wrappedAfter);
    if (
      before.kind === "object" &&
      after.kind === "object" &&
      !isOtherBranch(wrappedBefore, wrappedAfter)
    ) {
      return markMembers(before.members, after.members);
    }
    if (before.kind === "array" && after.kind === "array") {
      return markMembers(byIndex(before.items), byIndex(after.items));
    }
    if (before.kind !== "object" && meaningOf(before) === meaningOf(after)) return false;
    before.change = "altered";
    after.change = "altered";
    return true;
  }

  return mark;
}

function branchOf(view: ValueView): string | undefined {
  return view.kind === "object" && view.wrapsUnion ? view.members[0]?.key : undefined;
}

function unwrap(view: ValueView): ValueView {
  return (view.kind === "object" && view.wrapsUnion && view.members[0]?.value) || view;
}

function byIndex(items: ValueView[]): ViewMember[] {
  return items.map((value, index) => ({ key: String(index), value }));
}

/** Equal for two values that a person would call the same, such as 7 and 7.0. */
function meaningOf(view: ValueView): string {
  if (view.reading !== undefined) return `reading ${view.reading}`;
  if (view.kind === "number") return `number ${view.text.replace(/\.0$/, "")}`;
  return "value" in view ? `${view.kind} ${view.value}` : view.kind;
}
