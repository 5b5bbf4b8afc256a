import { stringifyJson, viewToJson } from "../../engine";
import type { ValueView, ViewMember } from "../../engine/format/value-view";

/** Among more members than this, a change would be hard to find. */
const MOST_SHOWN_WHOLE = 12;

/** JSON, but with dates and decimals as a person reads them, since that is where their harm shows. */
export function readable(view: ValueView, isWhole = false): string {
  if (view.reading !== undefined) return view.reading;
  if (view.kind === "array")
    return `[${view.items.map((item) => readable(item, isWhole)).join(", ")}]`;
  if (view.kind !== "object") return stringifyJson(viewToJson(view));
  const shown = isWhole ? view.members : tellingMembers(view.members);
  const texts = shown.map(
    ({ key, value }) => `${JSON.stringify(key)}: ${readable(value, isWhole)}`,
  );
  if (shown.length < view.members.length) texts.push("…");
  return `{${texts.join(", ")}}`;
}

/** Of a wide object, the first member, which often says which one it is, and those that change. */
function tellingMembers(members: ViewMember[]): ViewMember[] {
  if (members.length <= MOST_SHOWN_WHOLE) return members;
  return members.filter(({ value }, index) => index === 0 || hasChange(value));
}

function hasChange(view: ValueView): boolean {
  if (view.change) return true;
  if (view.kind === "array") return view.items.some(hasChange);
  return view.kind === "object" && view.members.some(({ value }) => hasChange(value));
}
