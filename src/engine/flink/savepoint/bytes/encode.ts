import { AvroEncoder } from "../../../avro/values/encode";
import { attempt } from "../../../util/attempt";
import { SpanWriter, type Encoded } from "../../../util/bytes";
import { fieldPath } from "../../../format/field-map";
import type { Instance, JavaValue, ValueOf } from "../../../jvm/value";
import {
  binaryNameOf,
  flagsElements,
  type FieldSnapshot,
  type Snapshot,
  type SnapshotOf,
} from "../snapshot";
import { flagBytes, intBytes } from "./byte-io";
import { FULL_WIDTH } from "./encode-avro";
import { nullBitOf, rowMaskLength } from "./row-mask";
import { SCALARS } from "./scalars";

/** The first byte of a POJO. */
export const POJO_HEADER = { null: 1, exactClass: 2, subclass: 4 };

/** All that is written for a `Tuple0`. */
const EMPTY_TUPLE = intBytes(42, 1);

/** The serializer for an object whose class is a subclass of the declared POJO. */
export type SubclassSnapshots = (className: string) => Snapshot | undefined;

/** Ends the encoding of a value whose bytes we do not know. */
class NotModelled extends Error {}

/**
 * Flink's serializer would throw on what is at this path: a null, or an object of a subclass.
 *
 * A `@TypeInfo` factory that a subclass inherits gives it the superclass's serializer. That takes the
 * object for one of a subclass and asks again, until Flink's stack overflows.
 */
export class NotWritable extends Error {
  constructor(
    readonly what: "null" | "subclass",
    readonly path: string,
  ) {
    super(path);
  }
}

/**
 * The bytes that Flink writes for a value, without TTL stamp or state wrapper. Undefined if any
 * part is under Kryo, computed or unknown. Throws `NotWritable`.
 */
export function encode(
  snapshot: Snapshot,
  value: JavaValue,
  subclasses: SubclassSnapshots,
): Encoded | undefined {
  const encoder = new Encoder(subclasses);
  const stopped = attempt(NotModelled, () => encoder.write(snapshot, value, ""));
  return stopped ? undefined : encoder.out.finish();
}

function notModelled(): never {
  throw new NotModelled();
}

class Encoder {
  readonly out = new SpanWriter();

  constructor(private readonly subclasses: SubclassSnapshots) {}

  write(snapshot: Snapshot, value: JavaValue, path: string): void {
    if (value?.kind === "computed") notModelled();
    const hasFlag = "nullable" in snapshot && snapshot.nullable;
    if (hasFlag) this.out.write(path, "null-flag", flagBytes(value === null));
    if (value !== null) this.present(snapshot, value, path);
    else if (!hasFlag) this.out.write(path, "null-flag", nullBytes(snapshot, path));
  }

  private present(snapshot: Snapshot, value: Instance, path: string): void {
    const { out } = this;
    if (snapshot.kind === "basic") {
      out.write(path, "value", SCALARS.get(snapshot.className)?.write(value) ?? notModelled());
    } else if (snapshot.kind === "enum" && value.kind === "enum") {
      const position = snapshot.constants.indexOf(value.name);
      out.write(path, "value", position === -1 ? notModelled() : intBytes(position, 4));
    } else if ("element" in snapshot && value.kind === "sequence") {
      this.sequence(snapshot, value.items, path);
    } else if (snapshot.kind === "map" && value.kind === "map") {
      this.map(snapshot, value, path);
    } else if (snapshot.kind === "tuple" && value.kind === "object") {
      if (snapshot.fields.length === 0) out.write(path, "header", EMPTY_TUPLE);
      for (const { name, snapshot: inner } of snapshot.fields) {
        this.write(inner, value.fields.get(name) ?? null, fieldPath(path, name));
      }
    } else if (snapshot.kind === "row" && value.kind === "object") {
      this.row(snapshot.fields, value, path);
    } else if (snapshot.kind === "either" && value.kind === "object") {
      const isLeft = (value.fields.get("left") ?? null) !== null;
      const { name, snapshot: inner } = snapshot.fields[isLeft ? 0 : 1] ?? notModelled();
      out.write(path, "branch", flagBytes(isLeft));
      this.write(inner, value.fields.get(name) ?? null, fieldPath(path, name));
    } else if (snapshot.kind === "pojo" && value.kind === "object") {
      this.pojo(snapshot, value, path);
    } else if (snapshot.kind === "avro" && value.kind === "avro") {
      new AvroEncoder(out, FULL_WIDTH).value(value.schema, value.value, path);
    } else {
      notModelled();
    }
  }

  /** With a flag, `01` for null, else `00` and the value. */
  private maybeFlagged(hasFlag: boolean, snapshot: Snapshot, value: JavaValue, path: string): void {
    if (hasFlag) this.out.write(path, "null-flag", flagBytes(value === null));
    if (!hasFlag || value !== null) this.write(snapshot, value, path);
  }

  private sequence(
    snapshot: SnapshotOf<"array" | "list" | "set">,
    items: JavaValue[],
    path: string,
  ): void {
    this.out.write(path, "length", intBytes(items.length, 4));
    const itemPath = `${path}[]`;
    for (const item of items) {
      if (snapshot.kind !== "array") {
        this.maybeFlagged(flagsElements(snapshot), snapshot.element, item, itemPath);
        continue;
      }
      // An object array's flag is the opposite of every other: `01` means present.
      if (!snapshot.isFlat) this.out.write(itemPath, "null-flag", flagBytes(item !== null));
      if (snapshot.isFlat || item !== null) this.write(snapshot.element, item, itemPath);
    }
  }

  /** A mask says which fields are null, and only the others follow. */
  private row(fields: FieldSnapshot[], value: ValueOf<"object">, path: string): void {
    const held = (name: string): JavaValue => value.fields.get(name) ?? null;
    const mask = new Uint8Array(rowMaskLength(fields.length));
    for (const [at, { name }] of fields.entries()) {
      const [byte, bit] = nullBitOf(at);
      if (held(name) === null) mask[byte] = (mask[byte] ?? 0) | bit;
    }
    this.out.write(path, "null-flag", mask);
    for (const { name, snapshot } of fields) {
      if (held(name) !== null) this.write(snapshot, held(name), fieldPath(path, name));
    }
  }

  private map(snapshot: SnapshotOf<"map">, { entries }: ValueOf<"map">, path: string): void {
    this.out.write(path, "length", intBytes(entries.length, 4));
    for (const [key, value] of entries) {
      this.maybeFlagged(snapshot.nullable, snapshot.key, key, `${path}{key}`);
      this.maybeFlagged(true, snapshot.value, value, `${path}{value}`);
    }
  }

  private pojo(snapshot: SnapshotOf<"pojo">, value: ValueOf<"object">, path: string): void {
    if (snapshot.isPartial) notModelled();
    if (value.className !== snapshot.className) {
      const subclass = this.subclasses(value.className);
      if (subclass?.kind !== "pojo") notModelled();
      if (subclass.className !== value.className) throw new NotWritable("subclass", path);
      const name = new TextEncoder().encode(binaryNameOf(subclass));
      this.out.write(path, "header", intBytes(POJO_HEADER.subclass, 1));
      this.out.write(path, "class-name", [...intBytes(name.length, 2), ...name]);
      return this.pojo(subclass, value, path);
    }
    this.out.write(path, "header", intBytes(POJO_HEADER.exactClass, 1));
    for (const { name, snapshot: inner } of snapshot.fields) {
      this.maybeFlagged(true, inner, value.fields.get(name) ?? null, fieldPath(path, name));
    }
  }
}

/** What a serializer writes for a null that no flag has caught. */
function nullBytes(snapshot: Snapshot, path: string): number[] {
  if (snapshot.kind === "pojo") return intBytes(POJO_HEADER.null, 1);
  if (["kryo", "missing", "custom"].includes(snapshot.kind)) notModelled();
  const scalar = snapshot.kind === "basic" ? SCALARS.get(snapshot.className) : undefined;

  if (scalar?.nullBytes === undefined) throw new NotWritable("null", path);
  return scalar.nullBytes;
}
