import type { JavaValue } from "../../../jvm/value";
import {
  flagsElements,
  inByteOrder,
  producedClass,
  type SerializedField,
  type Serializer,
  type SerializerOf,
} from "../../source/serializer";
import { ByteReader, Misread } from "./byte-io";
import { POJO_HEADER, type SubclassSerializers } from "./encode";
import { SCALARS } from "./scalars";

/** The bytes reach a serializer whose format we do not read. */
export class Undecodable extends Error {}

/**
 * Reads bytes as Flink does, right or wrong: it is how we learn what a layout that does not fit
 * makes of them. Throws `Misread` where Flink would throw, and `Undecodable`.
 */
export function decode(
  serializer: Serializer,
  hex: string,
  subclasses: SubclassSerializers,
): { value: JavaValue; leavesBytes: boolean } {
  const bytes = new ByteReader(hex);
  const value = new Decoder(bytes, subclasses).read(serializer);
  return { value, leavesBytes: !bytes.atEnd };
}

class Decoder {
  constructor(
    private readonly bytes: ByteReader,
    private readonly subclasses: SubclassSerializers,
  ) {}

  read(serializer: Serializer): JavaValue {
    const { bytes } = this;
    if ("nullable" in serializer && serializer.nullable && bytes.flag()) return null;
    const className = producedClass(serializer);
    switch (serializer.kind) {
      case "basic":
        return SCALARS.get(className)?.read(bytes) ?? null;
      case "enum": {
        const name = serializer.constants[Number(bytes.int(4))];
        if (name === undefined) throw new Misread("java.lang.ArrayIndexOutOfBoundsException");
        return { kind: "enum", className, name };
      }
      case "array":
      case "list":
      case "set":
        return { kind: "sequence", className, items: this.counted(() => this.item(serializer)) };
      case "map": {
        const entries = this.counted((): [JavaValue, JavaValue] => [
          this.maybeFlagged(serializer.nullable, serializer.key),
          this.maybeFlagged(true, serializer.value),
        ]);
        return { kind: "map", className, entries };
      }
      case "tuple":
        if (serializer.fields.length === 0) bytes.byte();
        return this.object(className, serializer.fields, false);
      case "pojo":
        return this.pojo(serializer);
      default:
        throw new Undecodable();
    }
  }

  private counted<T>(read: () => T): T[] {
    return this.bytes.repeat(Number(this.bytes.int(4)), read);
  }

  private maybeFlagged(hasFlag: boolean, serializer: Serializer): JavaValue {
    return hasFlag && this.bytes.flag() ? null : this.read(serializer);
  }

  private item(serializer: SerializerOf<"array" | "list" | "set">): JavaValue {
    if (serializer.kind !== "array")
      return this.maybeFlagged(flagsElements(serializer), serializer.element);
    return serializer.isFlat || this.bytes.flag() ? this.read(serializer.element) : null;
  }

  private pojo({ javaClass, fields }: SerializerOf<"pojo">): JavaValue {
    const { bytes } = this;
    const header = bytes.byte();
    if (header & POJO_HEADER.null) return null;
    if (header & POJO_HEADER.subclass) {
      const name = bytes.repeat(Number(bytes.int(2)), () => bytes.byte());
      const binaryName = new TextDecoder().decode(Uint8Array.from(name));
      return this.read(this.subclasses(binaryName.replaceAll("$", ".")));
    }
    if (!(header & POJO_HEADER.exactClass)) throw new Undecodable();
    return this.object(javaClass.name, inByteOrder(fields), true);
  }

  private object(className: string, fields: SerializedField[], hasFlags: boolean): JavaValue {
    const values = new Map<string, JavaValue>();
    for (const { field, serializer } of fields) {
      values.set(field.name, this.maybeFlagged(hasFlags, serializer));
    }
    return { kind: "object", className, fields: values };
  }
}
