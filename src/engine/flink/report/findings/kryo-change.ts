import type { Finding, Place } from "../../../format/finding";
import { simpleName, type JavaType } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { Inquiry } from "../../inquiry";

/** What there is to say about the classes within types that Kryo wrote, if any has changed. */
export function kryoChange(
  written: JavaType[],
  place: Place,
  { known: { kryo } }: Inquiry,
): Finding | undefined {
  const { path } = place;
  const names = (within: (type: JavaType) => string[]): string[] =>
    [...new Set(written.flatMap(within))].map(simpleName);
  const changed = names((type) => kryo.changedWithin(type));
  if (changed.length > 0) return finding("kryo/class-changed", place, { path, types: changed });
  const recoded = names((type) => kryo.recodedWithin(type));
  if (recoded.length > 0) return finding("kryo/code-changed", place, { path, types: recoded });
  const types = names((type) => kryo.doubtfulWithin(type));
  return types.length > 0 ? finding("kryo/class-changed", place, { path, types }) : undefined;
}
