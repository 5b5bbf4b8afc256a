import type { ValueView } from "../../engine/format/value-view";

const LONGEST_TEXT = 400;

/** A value on one line, as JSON would have it, cut short if it is very long. */
export function valueText(value: ValueView): string {
  const text = wholeText(value);
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

function wholeText(value: ValueView): string {
  const inner = (part: ValueView): string => part.reading ?? wholeText(part);
  switch (value.kind) {
    case "null":
      return "null";
    case "number":
      return value.text;
    case "computed":
      return value.expression;
    case "array":
      return `[${value.items.map(inner).join(", ")}]`;
    case "object":
      return `{${value.members.map(({ key, value: part }) => `${key}: ${inner(part)}`).join(", ")}}`;
    default:
      return JSON.stringify(value.value);
  }
}
