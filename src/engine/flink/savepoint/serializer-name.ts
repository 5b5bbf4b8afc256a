import { primitiveOf } from "../../jvm/types";
import { SCALARS } from "./bytes/scalars";
import { producedClass, type Snapshot } from "./snapshot";

const NAMES = {
  enum: "EnumSerializer",
  list: "ListSerializer",
  set: "SetSerializer",
  map: "MapSerializer",
  tuple: "TupleSerializer",
  row: "RowSerializer",
  either: "EitherSerializer",
  pojo: "PojoSerializer",
  kryo: "KryoSerializer",
  avro: "AvroSerializer",
  missing: undefined,
  custom: undefined,
};

/** The simple name of Flink's class, where we know which it is. */
export function serializerName(snapshot: Snapshot): string | undefined {
  if (snapshot.kind === "basic") return SCALARS.get(snapshot.className)?.serializer;
  if (snapshot.kind === "tuple" && snapshot.fields.length === 0) return "Tuple0Serializer";
  if (snapshot.kind !== "array") return NAMES[snapshot.kind];
  if (!snapshot.isFlat) return "GenericArraySerializer";
  const isPrimitive = primitiveOf(producedClass(snapshot.element)) !== undefined;
  const suffix = isPrimitive ? "PrimitiveArraySerializer" : "ArraySerializer";
  return serializerName(snapshot.element)?.replace("Serializer", suffix);
}
