import type { Instance, JavaValue, ValueOf } from "../../../jvm/value";
import type { ByteReader } from "./byte-io";

/** One of Flink's serializers for a single value. */
export interface Scalar {
  serializer: string;
  /** Type extraction never picks it: only `Types.*` does. */
  onRequest?: true;
  /** How it writes null, if it can. */
  nullBytes?: number[];
  /** Undefined for a value of another kind. */
  write(value: Instance): number[] | undefined;
  read(reader: ByteReader): JavaValue;
}

export function scalar<Kind extends Instance["kind"]>(
  kind: Kind,
  definition: Omit<Scalar, "write"> & { write(value: ValueOf<Kind>): number[] },
): Scalar {
  const isOfKind = (value: Instance): value is ValueOf<Kind> => value.kind === kind;
  return {
    ...definition,
    write: (value) => (isOfKind(value) ? definition.write(value) : undefined),
  };
}
