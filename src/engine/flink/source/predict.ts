import { labelOf } from "../../avro";
import { boxedName } from "../../jvm/types";
import { memoized } from "../../util/memo";
import { avroSnapshot } from "../savepoint/avro-snapshot";
import { serializerName } from "../savepoint/serializer-name";
import { producedClass, type FieldSnapshot, type Snapshot } from "../savepoint/snapshot";
import type { UserCode } from "./user-code";
import { subclassSerializer } from "./extraction";
import { namesOf, type SerializedField, type Serializer, type SerializerOf } from "./serializer";

/** What a savepoint keeps of the serializer: as `snapshotConfiguration`, and nothing of the source. */
export const snapshotOf: (serializer: Serializer) => Snapshot = memoized(predict);

/** The simple name of Flink's class for it, where we know which it is. */
export function serializerNameOf(serializer: Serializer): string | undefined {
  return serializerName(snapshotOf(serializer));
}

/** The snapshot of what a POJO serializer derives when it meets an object of a subclass. */
export function subclassSnapshot(className: string, code: UserCode): Snapshot {
  return snapshotOf(subclassSerializer(className, code));
}

function predict(serializer: Serializer): Snapshot {
  switch (serializer.kind) {
    case "basic":
    case "missing":
      return { kind: serializer.kind, className: serializer.className };
    case "enum": {
      const { kind, className, binaryName, constants } = serializer;
      return { kind, className, binaryName, constants };
    }
    case "kryo":
      return { kind: "kryo", className: serializer.className, binaryName: serializer.binaryName };
    case "array":
      return predictArray(serializer);
    case "list":
    case "set": {
      const { kind, element, nullable } = serializer;
      return { kind, element: snapshotOf(element), nullable };
    }
    case "map": {
      const { kind, key, value, nullable } = serializer;
      return { kind, key: snapshotOf(key), value: snapshotOf(value), nullable };
    }
    case "tuple":
    case "row":
    case "either": {
      const { kind, className, binaryName, fields } = serializer;
      return { kind, className, binaryName, fields: fields.map(predictField) };
    }
    case "pojo":
      return predictPojo(serializer);
    case "avro": {
      const { schema, avroClass } = serializer;
      return avroSnapshot(schema, avroClass === "specific" ? labelOf(schema) : undefined);
    }
    case "custom":
      return { kind: "custom", name: serializer.expression, className: boxedName(serializer.type) };
    case "underivable":
      return { kind: "missing", className: boxedName(serializer.type) };
  }
}

function predictArray({ element: held, isFlat, type }: SerializerOf<"array">): Snapshot {
  const element = snapshotOf(held);
  // An array of collections is one of their interface, and not of the class that is read.
  const ofCollection = element.kind === "list" ? "java.util.List" : boxedName(held.type);
  const component = "nullable" in element ? ofCollection : producedClass(element);
  return { kind: "array", className: isFlat ? boxedName(type) : `${component}[]`, element, isFlat };
}

function predictField({ field, serializer }: SerializedField): FieldSnapshot {
  return { name: field.name, snapshot: snapshotOf(serializer) };
}

function predictPojo({
  javaClass,
  fields: declared,
  missingSuperclass,
}: SerializerOf<"pojo">): Snapshot {
  const fields = inByteOrder(declared).map(({ field, serializer }) => {
    return { name: field.name, declaredIn: field.owner.name, snapshot: snapshotOf(serializer) };
  });
  const isPartial = missingSuperclass === undefined ? undefined : true;
  return { kind: "pojo", ...namesOf(javaClass), fields, isPartial };
}

/** `PojoTypeInfo` sorts the fields by name, in UTF-16 units. */
function inByteOrder(fields: SerializedField[]): SerializedField[] {
  return fields.toSorted((a, b) => (a.field.name < b.field.name ? -1 : 1));
}
