import { SpanWriter, toHex, type Encoded } from "../../../util/bytes";
import { fieldPath } from "../../../format/field-map";
import type { Instance, JavaValue, ValueOf } from "../../../jvm/value";
import { writeAvroState } from "./encode-avro";
import {
  flagsElements,
  inByteOrder,
  type Serializer,
  type SerializerOf,
} from "../../source/serializer";
import { flagHex, intHex } from "./byte-io";
import { SCALARS } from "./scalars";

/** The first byte of a POJO. */
export const POJO_HEADER = { null: 1, exactClass: 2, subclass: 4 };

/** All that is written for a `Tuple0`. */
const EMPTY_TUPLE = intHex(42, 1);

/** The serializer for an object whose class is a subclass of the declared POJO. */
export type SubclassSerializers = (className: string) => Serializer;

/** Ends the encoding of a value whose bytes we do not know. */
class NotModelled extends Error {}

/** Flink's serializer would throw on a null at this path. */
export class NullNotWritable extends Error {
  constructor(readonly path: string) {
    super(path);
  }
}

/**
 * The bytes that Flink writes for a value, without TTL stamp or state wrapper. Undefined if any
 * part is under Kryo, computed or unknown. Throws `NullNotWritable`.
 */
export function encode(
  serializer: Serializer,
  value: JavaValue,
  subclasses: SubclassSerializers,
): Encoded | undefined {
  const encoder = new Encoder(subclasses);
  try {
    encoder.write(serializer, value, "");
    return encoder.out.finish();
  } catch (error) {
    if (error instanceof NotModelled) return undefined;
    throw error;
  }
}

function notModelled(): never {
  throw new NotModelled();
}

class Encoder {
  readonly out = new SpanWriter();

  constructor(private readonly subclasses: SubclassSerializers) {}

  write(serializer: Serializer, value: JavaValue, path: string): void {
    if (value?.kind === "computed") notModelled();
    if ("nullable" in serializer && serializer.nullable) {
      this.flagged(value, path, (present) => this.present(serializer, present, path));
    } else if (value === null) {
      this.out.write(path, "null-flag", nullHex(serializer, path));
    } else {
      this.present(serializer, value, path);
    }
  }

  private present(serializer: Serializer, value: Instance, path: string): void {
    const { out } = this;
    if (serializer.kind === "basic") {
      out.write(path, "value", SCALARS.get(serializer.className)?.write(value) ?? notModelled());
    } else if (serializer.kind === "enum" && value.kind === "enum") {
      const position = serializer.constants.indexOf(value.name);
      out.write(path, "value", position === -1 ? notModelled() : intHex(position, 4));
    } else if ("element" in serializer && value.kind === "sequence") {
      this.sequence(serializer, value.items, path);
    } else if (serializer.kind === "map" && value.kind === "map") {
      this.map(serializer, value, path);
    } else if (serializer.kind === "tuple" && value.kind === "object") {
      if (serializer.fields.length === 0) out.write(path, "header", EMPTY_TUPLE);
      for (const { field, serializer: inner } of serializer.fields) {
        this.write(inner, value.fields.get(field.name) ?? null, fieldPath(path, field.name));
      }
    } else if (serializer.kind === "pojo" && value.kind === "object") {
      this.pojo(serializer, value, path);
    } else if (serializer.kind === "avro" && value.kind === "avro") {
      writeAvroState(out, value.schema, value.value, path);
    } else {
      notModelled();
    }
  }

  /** `01` for null, else `00` and the value. */
  private flagged(value: JavaValue, path: string, write: (present: Instance) => void): void {
    if (value?.kind === "computed") notModelled();
    this.out.write(path, "null-flag", flagHex(value === null));
    if (value !== null) write(value);
  }

  private maybeFlagged(
    hasFlag: boolean,
    serializer: Serializer,
    value: JavaValue,
    path: string,
  ): void {
    if (hasFlag) this.flagged(value, path, () => this.write(serializer, value, path));
    else this.write(serializer, value, path);
  }

  private sequence(
    serializer: SerializerOf<"array" | "list" | "set">,
    items: JavaValue[],
    path: string,
  ): void {
    this.out.write(path, "length", intHex(items.length, 4));
    const itemPath = `${path}[]`;
    for (const item of items) {
      if (serializer.kind !== "array") {
        this.maybeFlagged(flagsElements(serializer), serializer.element, item, itemPath);
        continue;
      }
      // An object array's flag is the opposite of every other: `01` means present.
      if (!serializer.isFlat) this.out.write(itemPath, "null-flag", flagHex(item !== null));
      if (serializer.isFlat || item !== null) this.write(serializer.element, item, itemPath);
    }
  }

  private map(serializer: SerializerOf<"map">, { entries }: ValueOf<"map">, path: string): void {
    this.out.write(path, "length", intHex(entries.length, 4));
    for (const [key, value] of entries) {
      this.maybeFlagged(serializer.nullable, serializer.key, key, `${path}{key}`);
      this.maybeFlagged(true, serializer.value, value, `${path}{value}`);
    }
  }

  private pojo(serializer: SerializerOf<"pojo">, value: ValueOf<"object">, path: string): void {
    if (serializer.missingSuperclass) notModelled();
    if (value.className !== serializer.javaClass.name) {
      const subclass = this.subclasses(value.className);
      if (subclass.kind !== "pojo") notModelled();
      const name = new TextEncoder().encode(subclass.javaClass.binaryName);
      this.out.write(path, "header", intHex(POJO_HEADER.subclass, 1));
      this.out.write(path, "class-name", intHex(name.length, 2) + toHex(name));
      return this.pojo(subclass, value, path);
    }
    this.out.write(path, "header", intHex(POJO_HEADER.exactClass, 1));
    for (const { field, serializer: inner } of inByteOrder(serializer.fields)) {
      this.maybeFlagged(
        true,
        inner,
        value.fields.get(field.name) ?? null,
        fieldPath(path, field.name),
      );
    }
  }
}

/** What a serializer writes for a null that no flag has caught. */
function nullHex(serializer: Serializer, path: string): string {
  if (serializer.kind === "pojo") return intHex(POJO_HEADER.null, 1);
  if (["kryo", "missing", "custom", "underivable"].includes(serializer.kind)) notModelled();
  const scalar = serializer.kind === "basic" ? SCALARS.get(serializer.className) : undefined;

  if (scalar?.nullHex === undefined) throw new NullNotWritable(path);
  return scalar.nullHex;
}
