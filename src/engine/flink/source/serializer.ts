import type { AvroSchema } from "../../avro";
import { fieldPath } from "../../format/field-map";
import type { FlawReason, UnderivableReason } from "../../format/messages/state-messages";
import type { SourceRange } from "../../format/source";
import type { AvroClass } from "../../format/state-scenario";
import type { JavaClass, JavaField } from "../../java/model";
import type { JavaType } from "../../jvm/types";
import { preorder } from "../../util/preorder";
import type { NamedClass } from "../savepoint/snapshot";

/** The serializer that Flink derives for a type. `type` is that type, with its variables bound. */
export type Serializer = { type: JavaType } & (
  | { kind: "basic"; className: string }
  /** `constants` are in the order that gives each its number. */
  | (NamedClass & { kind: "enum"; constants: string[] })
  /** A flat array, of primitives or strings, has a serializer of its own, without null flags. */
  | { kind: "array"; element: Serializer; isFlat: boolean }
  /** `nullable` ones have null flags, and so are not compatible with the others. */
  | { kind: "list" | "set"; element: Serializer; nullable: boolean }
  | { kind: "map"; key: Serializer; value: Serializer; nullable: boolean }
  | (NamedClass & { kind: "tuple" | "row" | "either"; fields: SerializedField[] })
  /** `fields` are as declared. With a superclass that is missing, it is a POJO as far as we see. */
  | { kind: "pojo"; javaClass: JavaClass; fields: SerializedField[]; missingSuperclass?: string }
  | (NamedClass & { kind: "kryo"; flaws: PojoFlaw[] })
  | { kind: "avro"; schema: AvroSchema; avroClass: AvroClass }
  /** A class whose source is not among the files. */
  | { kind: "missing"; className: string }
  /** The user's own, or one that is built by code that we do not follow. */
  | { kind: "custom"; expression: string; range?: SourceRange }
  /** Flink's type extraction throws. */
  | { kind: "underivable"; reason: UnderivableReason; exception: string; range?: SourceRange }
);

export type SerializerOf<Kind extends Serializer["kind"]> = Serializer & { kind: Kind };

export interface SerializedField {
  field: JavaField;
  serializer: Serializer;
}

/** One reason why a class of the sources is not a POJO, at the line that causes it. */
export interface PojoFlaw {
  reason: FlawReason;
  /** The fields or the class that the reason is about. */
  names: string[];
  range?: SourceRange;
}

/** A class's names as a snapshot has them. */
export function namesOf({ name, binaryName }: JavaClass): NamedClass {
  return { className: name, binaryName: binaryName === name ? undefined : binaryName };
}

/** A serializer at its place in the type. */
export interface Slot {
  name: string;
  path: string;
  serializer: Serializer;
  /** The field that it serializes, or the nearest one around it. */
  range?: SourceRange;
  field?: JavaField;
}

export type SlotOf<Kind extends Serializer["kind"]> = Slot & { serializer: SerializerOf<Kind> };

export function holds<Kind extends Serializer["kind"]>(
  slot: Slot,
  kind: Kind,
): slot is SlotOf<Kind> {
  return slot.serializer.kind === kind;
}

/** The slots directly inside one. Flink's own serializers stop at Kryo, Avro and flat arrays. */
export function slotsIn({ serializer, path, range }: Slot): Slot[] {
  const content = (name: string, inner: Serializer): Slot => {
    return { name, path: path + name, serializer: inner, range };
  };
  switch (serializer.kind) {
    case "array":
      return serializer.isFlat ? [] : [content("[]", serializer.element)];
    case "list":
    case "set":
      return [content("[]", serializer.element)];
    case "map":
      return [content("{key}", serializer.key), content("{value}", serializer.value)];
    case "tuple":
    case "row":
    case "either":
    case "pojo":
      return serializer.fields.map(({ field, serializer: inner }) => ({
        name: field.name,
        path: fieldPath(path, field.name),
        serializer: inner,
        range: field.range ?? range,
        field,
      }));
    default:
      return [];
  }
}

/** The slot and all slots inside it, parents first. */
export function allSlots(root: Slot): Slot[] {
  return preorder(root, slotsIn);
}
