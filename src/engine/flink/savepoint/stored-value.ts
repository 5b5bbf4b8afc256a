import type { JavaValue } from "../../jvm/value";
import type { Encoded } from "../../util/bytes";

/** A value in the savepoint. */
export interface StoredValue {
  value: JavaValue;
  /** Absent where the bytes are not modelled, as under Kryo. */
  bytes?: Encoded;
}
