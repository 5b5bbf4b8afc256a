import { memoized } from "../util/memo";
import type { AvroSchema } from "./schema";

export function memoizedPair<Key extends object, Value>(
  compute: (a: Key, b: Key) => Value,
): (a: Key, b: Key) => Value {
  const withFirst = memoized((a: Key) => memoized((b: Key) => compute(a, b)));
  return (a, b) => withFirst(a)(b);
}

/** A map whose key is a writer's type and a reader's, which is what ends a walk of two cycles. */
export class PairMap<Value> {
  private readonly byWriter = new Map<AvroSchema, Map<AvroSchema, Value>>();

  get(writer: AvroSchema, reader: AvroSchema): Value | undefined {
    return this.byWriter.get(writer)?.get(reader);
  }

  set(writer: AvroSchema, reader: AvroSchema, value: Value): Value {
    const byReader = this.byWriter.get(writer) ?? new Map<AvroSchema, Value>();
    this.byWriter.set(writer, byReader.set(reader, value));
    return value;
  }
}
