import { fieldPath } from "../../format/field-map";

/**
 * What a savepoint keeps of a serializer, as Flink's `TypeSerializerSnapshot` does. It is plain
 * JSON. It does not say whether a field was `int` or `Integer`, nor what a class under Kryo holds.
 */
export type Snapshot =
  | { kind: "basic"; className: string }
  /** `constants` are in the order that gives each its number. */
  | ({ kind: "enum"; constants: string[] } & NamedClass)
  /** A flat array, of primitives or strings, has a serializer of its own, without null flags. */
  | { kind: "array"; className: string; element: Snapshot; isFlat: boolean }
  /** `nullable` ones have null flags, and so are not compatible with the others. */
  | { kind: "list" | "set"; element: Snapshot; nullable: boolean }
  | { kind: "map"; key: Snapshot; value: Snapshot; nullable: boolean }
  /** The fields go by position. A row's are named as a tuple's, an `Either`'s `left` and `right`. */
  | ({ kind: "tuple" | "row" | "either"; fields: FieldSnapshot[] } & NamedClass)
  | PojoSnapshot
  | ({ kind: "kryo" } & NamedClass)
  /** `schema` is Avro's JSON. `className` is the generated class, and absent for `GenericRecord`. */
  | { kind: "avro"; schema: string; className?: string }
  /** A serializer that is not Flink's own. `name` is its snapshot's class, or the code that makes it. */
  | { kind: "custom"; name: string; className?: string }
  /** Only in a prediction: the serializer of a class whose source is missing. */
  | { kind: "missing"; className: string };

export type SnapshotOf<Kind extends Snapshot["kind"]> = Snapshot & { kind: Kind };

/** What stands for a snapshot that cannot be read, since it comes after one of unknown length. */
export const UNREACHED: SnapshotOf<"custom"> = { kind: "custom", name: "?" };

export interface NamedClass {
  /** As source code spells it, with dots before nested classes. */
  className: string;
  /** As the JVM spells it, if that differs. */
  binaryName?: string;
}

export interface FieldSnapshot {
  name: string;
  snapshot: Snapshot;
}

export interface PojoSnapshot extends NamedClass {
  kind: "pojo";
  /** In the order of the bytes. `declaredIn` is the class or superclass that has the field. */
  fields: (FieldSnapshot & { declaredIn: string })[];
  /** The serializers of the subclasses whose objects this one had met when the snapshot was taken. */
  subclasses?: Snapshot[];
  /** Those of them that the job had registered. A record names one by its position here. */
  registered?: string[];
  /** Only in a prediction: the source of a superclass is missing, so there may be more fields. */
  isPartial?: boolean;
}

/** The snapshots directly inside one. Flink's own serializers stop at Kryo, Avro and flat arrays. */
export function partsOf(snapshot: Snapshot): FieldSnapshot[] {
  switch (snapshot.kind) {
    case "array":
      return snapshot.isFlat ? [] : [{ name: "[]", snapshot: snapshot.element }];
    case "list":
    case "set":
      return [{ name: "[]", snapshot: snapshot.element }];
    case "map":
      return [
        { name: "{key}", snapshot: snapshot.key },
        { name: "{value}", snapshot: snapshot.value },
      ];
    case "tuple":
    case "row":
    case "either":
    case "pojo":
      return snapshot.fields;
    default:
      return [];
  }
}

/** A set always has a null flag for each element. A list has one only if it is nullable. */
export function flagsElements({ kind, nullable }: SnapshotOf<"list" | "set">): boolean {
  return kind === "set" || nullable;
}

/** The class of the objects that the serializer reads. */
export function producedClass(snapshot: Snapshot): string {
  switch (snapshot.kind) {
    case "list":
      return "java.util.ArrayList";
    case "set":
      return "java.util.HashSet";
    case "map":
      return "java.util.HashMap";
    case "avro":
      return snapshot.className ?? "org.apache.avro.generic.GenericRecord";
    case "custom":
      return snapshot.className ?? "java.lang.Object";
    default:
      return snapshot.className;
  }
}

export function binaryNameOf({ className, binaryName }: NamedClass): string {
  return binaryName ?? className;
}

/** The snapshot and all snapshots inside it, parents first. */
export function snapshotsWithin(snapshot: Snapshot): Snapshot[] {
  const all = [snapshot];
  for (const each of all) {
    for (const part of partsOf(each)) all.push(part.snapshot);
    if (each.kind === "pojo") all.push(...(each.subclasses ?? []));
  }
  return all;
}

/** The subclasses that the POJO serializers within the snapshot have met. */
export function subclassesWithin(snapshot: Snapshot): Snapshot[] {
  return snapshotsWithin(snapshot).flatMap(
    (each) => (each.kind === "pojo" && each.subclasses) || [],
  );
}

/** The path of a part. A container's content has a sign of its own, and needs no dot. */
export function partPath(path: string, name: string): string {
  return /^[[{]/.test(name) ? path + name : fieldPath(path, name);
}
