import { sampleText } from "../../util/sample-values";
import { fieldSamples, sampleOfPart } from "../values/sample";
import type { AvroValue } from "../values/value";
import type { PlacedType } from "./placed-type";

/** A place in the writer's schema, and the value there that shows a problem, if not any does. */
export interface Witness {
  placed: PlacedType;
  value?: AvroValue;
}

export function sampleAt({ type, field }: PlacedType, variant = 0): AvroValue | undefined {
  return sampleOfPart(type, variant, field?.name ?? "value");
}

/** A whole record that reaches the place, built from there outwards with samples beside it. */
export function recordShowing({ placed, value }: Witness): AvroValue | undefined {
  let built = value === undefined ? sampleAt(placed) : value;
  for (let at = placed.within; at && built !== undefined; at = at.parent.within) {
    built = wrap(built, at.parent, at.index);
  }
  return built;
}

function wrap(value: AvroValue, { type }: PlacedType, index: number): AvroValue | undefined {
  if (type.kind === "union") return { branch: index, value };
  if (type.kind === "map") return new Map([[sampleText("channel", 0), value]]);
  if (type.kind !== "record") return [value];
  const values = fieldSamples(type).with(index, value);
  return values.every((part) => part !== undefined) ? values : undefined;
}
