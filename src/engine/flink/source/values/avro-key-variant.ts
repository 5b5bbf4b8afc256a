import { sampleAvroValue, type AvroSchema, type AvroValue } from "../../../avro";
import { valueAt } from "../../../avro/values/value";
import { fieldPath } from "../../../format/field-map";
import { boxedName } from "../../../jvm/types";
import type { SlotOf } from "../serializer";
import type { Witness } from "./sample";

/** The first sample record, with the second one's values at the given paths. */
export function avroKeyVariant({ serializer, path }: SlotOf<"avro">, paths: Set<string>): Witness {
  function mix(schema: AvroSchema, first: AvroValue, second: AvroValue, at: string): AvroValue {
    if (paths.has(at)) return second;
    if (schema.kind !== "record") return first;
    return schema.fields.map(({ name, type, position }) =>
      mix(type, valueAt(first, position), valueAt(second, position), fieldPath(at, name)),
    );
  }
  const { schema, type } = serializer;
  const [first, second] = [0, 1].map((variant) => sampleAvroValue(schema, variant));
  if (first === undefined || second === undefined) return { path, value: null };
  const value = mix(schema, first, second, path);
  return { path, value: { kind: "avro", className: boxedName(type), schema, value } };
}
