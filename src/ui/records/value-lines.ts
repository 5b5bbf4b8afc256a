import type { ValueView, ViewMember } from "../../engine/format/value-view";
import type { FieldIndex } from "../../display/field-index";

/** The most items of a list of plain values that share one line. */
const SHORT_LIST = 6;

/** A member's value. `branch` is the name that Avro's JSON wraps a union's value in. */
export interface Member {
  key: string;
  value: ValueView;
  branch?: string;
}

/** One line of a record's table: a value before and after, or the head of those inside it. */
export interface ValueLine {
  depth: number;
  before?: Member;
  after?: Member;
}

type Pair = [before: Member | undefined, after: Member | undefined];

/** Lays a record out as a table in which what was carried over shares a line. */
export function valueLines(
  before: ValueView,
  after: ValueView | undefined,
  fields: FieldIndex,
): ValueLine[] {
  const lines: ValueLine[] = [];

  function add([left, right]: Pair, depth: number): void {
    lines.push({ depth, before: left, after: right });
    for (const pair of pairMembers(left?.value, right?.value, fields)) add(pair, depth + 1);
  }

  const left = unwrap({ key: "", value: before });
  const right = after && unwrap({ key: "", value: after });
  const needsNoHead = [left, right].every(
    (root) => !root || (isSpread(root.value) && !root.branch && !root.value.change),
  );
  if (needsNoHead) for (const pair of pairMembers(left.value, right?.value, fields)) add(pair, 0);
  else add([left, right], 0);
  return lines;
}

/** Whether a value's parts get lines of their own. */
export function isSpread(value: ValueView): boolean {
  if (value.kind === "object") return value.members.length > 0;
  if (value.kind !== "array") return false;
  const isPlain = (item: ValueView): boolean =>
    item.kind !== "object" && item.kind !== "array" && !item.change;
  return value.items.length > SHORT_LIST || !value.items.every(isPlain);
}

function unwrap({ key, value }: ViewMember): Member {
  const inner = value.kind === "object" && value.wrapsUnion ? value.members[0] : undefined;
  if (!inner) return { key, value };
  const change = inner.value.change ?? value.change;
  return { key, value: { ...inner.value, change }, branch: inner.key };
}

function membersOf(value: ValueView | undefined): Member[] {
  if (value?.kind === "object") return value.members.map(unwrap);
  if (value?.kind !== "array") return [];
  return value.items.map((item, index) => unwrap({ key: `[${index}]`, value: item }));
}

/** Members pair by key, or by the field map where a field has another name. */
function pairMembers(
  before: ValueView | undefined,
  after: ValueView | undefined,
  fields: FieldIndex,
): Pair[] {
  if (![before, after].some((value) => value && isSpread(value))) return [];
  const unpaired = new Map(membersOf(after).map((member) => [member.key, member]));
  const pairs = membersOf(before).map((member): Pair => {
    const row = fields.rowOf({ side: "old", path: member.value.path });
    const key = row.old?.name === member.key ? row.new?.name : member.key;
    const partner = key === undefined ? undefined : unpaired.get(key);
    if (partner) unpaired.delete(partner.key);
    return [member, partner];
  });
  return [...pairs, ...[...unpaired.values()].map((member): Pair => [undefined, member])];
}
