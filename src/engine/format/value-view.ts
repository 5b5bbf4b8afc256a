import { jsonNumber, setMember, stringifyJson, type Json } from "../util/json";

/** How a value differs from its counterpart in the other record. */
export type Change = "dropped" | "added" | "altered";

interface ViewBase {
  /** The field it belongs to. Inside a recursive type it may be deeper than any row of the map. */
  path: string;
  change?: Change;
  /** How a person reads it where JSON says it otherwise: a date, or a decimal with its point. */
  reading?: string;
}

/** A record laid out for showing: JSON whose every part knows its field. */
export type ValueView = ViewBase &
  (
    | { kind: "null" }
    | { kind: "boolean"; value: boolean }
    | { kind: "number"; text: string }
    | { kind: "string"; value: string }
    /** What only running the user's code would tell. */
    | { kind: "computed"; expression: string }
    | { kind: "array"; items: ValueView[] }
    /** `wrapsUnion` marks Avro's `{"string": "x"}`, whose one member is the value itself. */
    | { kind: "object"; members: ViewMember[]; wrapsUnion?: true }
  );

export interface ViewMember {
  key: string;
  value: ValueView;
}

export function viewToJson(view: ValueView): Json {
  switch (view.kind) {
    case "null":
      return null;
    case "number":
      return jsonNumber(view.text);
    case "computed":
      return { "@computed": view.expression };
    case "array":
      return view.items.map(viewToJson);
    case "object": {
      const object: Record<string, Json> = {};
      for (const { key, value } of view.members) setMember(object, key, viewToJson(value));
      return object;
    }
    default:
      return view.value;
  }
}

/** The view as one line of JSON. */
export function viewText(view: ValueView): string {
  return view.kind === "number" ? view.text : stringifyJson(viewToJson(view));
}

/** The shortest decimal that reads back the same at that width, or the name of what has none. */
export function floatView(value: number, bits: 32 | 64, path: string): ValueView {
  if (!Number.isFinite(value)) return { kind: "string", value: String(value), path };
  if (Object.is(value, -0)) return { kind: "number", text: "-0.0", path };
  const text = String(bits === 32 ? shortestFloat(value) : value);
  return { kind: "number", text: /[.e]/.test(text) ? text : `${text}.0`, path };
}

function shortestFloat(value: number): number {
  const digitsThatAlwaysSuffice = 9;
  for (let digits = 1; digits < digitsThatAlwaysSuffice; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return Number(value.toPrecision(digitsThatAlwaysSuffice));
}
