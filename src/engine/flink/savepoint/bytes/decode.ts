import type { JavaValue } from "../../../jvm/value";
import {
  flagsElements,
  producedClass,
  type FieldSnapshot,
  type Snapshot,
  type SnapshotOf,
} from "../snapshot";
import { ByteReader, Misread } from "./byte-io";
import { POJO_HEADER, type SubclassSnapshots } from "./encode";
import { nullBitOf, rowMaskLength } from "./row-mask";
import { SCALARS } from "./scalars";

/** The bytes reach a serializer whose format we do not read. */
export class Undecodable extends Error {}

/**
 * Reads bytes as Flink does, right or wrong: it is how we learn what a layout that does not fit
 * makes of them. Throws `Misread` where Flink would throw, and `Undecodable`.
 */
export function decode(
  snapshot: Snapshot,
  data: Uint8Array,
  subclasses: SubclassSnapshots,
): { value: JavaValue; leavesBytes: boolean } {
  const bytes = new ByteReader(data);
  const value = new Decoder(bytes, subclasses).read(snapshot);
  return { value, leavesBytes: bytes.remaining > 0 };
}

export class Decoder {
  constructor(
    protected readonly bytes: ByteReader,
    private readonly subclasses: SubclassSnapshots,
  ) {}

  read(snapshot: Snapshot): JavaValue {
    const { bytes } = this;
    if ("nullable" in snapshot && snapshot.nullable && bytes.flag()) return null;
    const className = producedClass(snapshot);
    switch (snapshot.kind) {
      case "basic":
        return SCALARS.get(className)?.read(bytes) ?? null;
      case "enum": {
        const name = snapshot.constants[Number(bytes.int(4))];
        if (name === undefined) throw new Misread("java.lang.ArrayIndexOutOfBoundsException");
        return { kind: "enum", className, name };
      }
      case "array":
      case "list":
      case "set":
        return { kind: "sequence", className, items: this.counted(() => this.item(snapshot)) };
      case "map": {
        const entries = this.counted((): [JavaValue, JavaValue] => [
          this.maybeFlagged(snapshot.nullable, snapshot.key),
          this.maybeFlagged(true, snapshot.value),
        ]);
        return { kind: "map", className, entries };
      }
      case "tuple":
        if (snapshot.fields.length === 0) bytes.byte();
        return this.object(className, snapshot.fields);
      case "row": {
        const mask = bytes.take(rowMaskLength(snapshot.fields.length));
        const isNull = ([byte, bit]: [number, number]): boolean => ((mask[byte] ?? 0) & bit) !== 0;
        const present = snapshot.fields.filter((_, at) => !isNull(nullBitOf(at)));
        return this.object(className, present);
      }
      case "either": {
        const side = bytes.flag() ? snapshot.fields.slice(0, 1) : snapshot.fields.slice(1);
        return this.object(className, side);
      }
      case "pojo":
        return this.pojo(snapshot);
      default:
        throw new Undecodable();
    }
  }

  private counted<T>(read: () => T): T[] {
    return this.bytes.repeat(Number(this.bytes.int(4)), read);
  }

  private maybeFlagged(hasFlag: boolean, snapshot: Snapshot): JavaValue {
    return hasFlag && this.bytes.flag() ? null : this.read(snapshot);
  }

  private item(snapshot: SnapshotOf<"array" | "list" | "set">): JavaValue {
    if (snapshot.kind !== "array")
      return this.maybeFlagged(flagsElements(snapshot), snapshot.element);
    return snapshot.isFlat || this.bytes.flag() ? this.read(snapshot.element) : null;
  }

  private pojo({ className, fields }: SnapshotOf<"pojo">): JavaValue {
    const { bytes } = this;
    const header = bytes.byte();
    if (header & POJO_HEADER.null) return null;
    if (header & POJO_HEADER.subclass) {
      const binaryName = new TextDecoder().decode(bytes.take(Number(bytes.int(2))));
      const subclass = this.subclasses(binaryName.replaceAll("$", "."));
      if (!subclass) throw new Undecodable();
      return this.read(subclass);
    }
    if (!(header & POJO_HEADER.exactClass)) throw new Undecodable();
    return this.object(className, fields, true);
  }

  private object(className: string, fields: FieldSnapshot[], hasFlags = false): JavaValue {
    const values = new Map<string, JavaValue>();
    for (const { name, snapshot } of fields) {
      values.set(name, this.maybeFlagged(hasFlags, snapshot));
    }
    return { kind: "object", className, fields: values };
  }
}
