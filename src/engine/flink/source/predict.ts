import { labelOf } from "../../avro";
import { boxedName } from "../../jvm/types";
import { memoized } from "../../util/memo";
import { avroSnapshot } from "../savepoint/avro-snapshot";
import { serializerName } from "../savepoint/serializer-name";
import { producedClass, type NamedClass, type Snapshot } from "../savepoint/snapshot";
import type { UserCode } from "./user-code";
import { subclassSerializer } from "./extraction";
import type { SerializedField, Serializer, SerializerOf } from "./serializer";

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
    case "enum":
      return { kind: "enum", ...named(serializer), constants: serializer.constants };
    case "array":
      return predictArray(serializer);
    case "list":
    case "set":
      return {
        kind: serializer.kind,
        element: snapshotOf(serializer.element),
        nullable: serializer.nullable,
      };
    case "map":
      return {
        kind: "map",
        key: snapshotOf(serializer.key),
        value: snapshotOf(serializer.value),
        nullable: serializer.nullable,
      };
    case "tuple":
    case "row":
    case "either": {
      const fields = serializer.fields.map((each) => ({
        name: each.field.name,
        snapshot: snapshotOf(each.serializer),
      }));
      return { kind: serializer.kind, ...named(serializer), fields };
    }
    case "pojo":
      return predictPojo(serializer);
    case "kryo":
      return { kind: "kryo", ...named(serializer) };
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

function predictPojo({ javaClass, fields, missingSuperclass }: SerializerOf<"pojo">): Snapshot {
  return {
    kind: "pojo",
    ...named({ className: javaClass.name, binaryName: javaClass.binaryName }),
    fields: inByteOrder(fields).map(({ field, serializer }) => ({
      name: field.name,
      declaredIn: field.owner.name,
      snapshot: snapshotOf(serializer),
    })),
    isPartial: missingSuperclass === undefined ? undefined : true,
  };
}

function named({ className, binaryName }: NamedClass): NamedClass {
  return { className, binaryName: binaryName === className ? undefined : binaryName };
}

/** `PojoTypeInfo` sorts the fields by name, in UTF-16 units. */
function inByteOrder(fields: SerializedField[]): SerializedField[] {
  return fields.toSorted((a, b) => (a.field.name < b.field.name ? -1 : 1));
}
