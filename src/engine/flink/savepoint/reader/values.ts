import { LIMITS } from "../../../format/limits";
import type { Unread } from "../../../format/stored";
import type { JavaValue } from "../../../jvm/value";
import { schemaOf } from "../avro-snapshot";
import type { ByteReader } from "../bytes/byte-io";
import { Decoder } from "../bytes/decode";
import { readAvroState } from "../bytes/decode-avro";
import { POJO_HEADER, type SubclassSnapshots } from "../bytes/encode";
import { producedClass, type PojoSnapshot, type Snapshot } from "../snapshot";
import { expectThat } from "./ranges";
import { classNamed } from "./written";

/** The first byte of a POJO whose class the job had registered. */
const REGISTERED_SUBCLASS = 8;

/** The bytes reach a serializer whose format is not read, and so nobody knows where the value ends. */
export class NotRead extends Error {
  constructor(readonly unread: Unread) {
    super(unread.reason);
  }
}

/** Reads a value with the snapshot that it was written with. Throws `Misread` and `NotRead`. */
export class ValueReader extends Decoder {
  private depth = 0;

  constructor(
    bytes: ByteReader,
    private readonly subclassOf: SubclassSnapshots,
  ) {
    super(bytes, subclassOf);
  }

  override read(snapshot: Snapshot): JavaValue {
    switch (snapshot.kind) {
      case "pojo":
        return this.pojoOrSubclass(snapshot);
      case "avro": {
        const schema = schemaOf(snapshot);
        const value = readAvroState(this.bytes, schema);
        return { kind: "avro", className: producedClass(snapshot), schema, value };
      }
      case "kryo":
        throw new NotRead({ reason: "kryo", className: snapshot.className });
      case "custom":
        throw new NotRead({ reason: "custom", className: snapshot.name });
      default:
        return super.read(snapshot);
    }
  }

  private pojoOrSubclass(snapshot: PojoSnapshot): JavaValue {
    const { bytes } = this;
    const header = bytes.byte();
    if (header === POJO_HEADER.null || header === POJO_HEADER.exactClass) {
      bytes.position--;
      return super.read(snapshot);
    }
    expectThat(header === POJO_HEADER.subclass || header === REGISTERED_SUBCLASS);
    const className =
      header === REGISTERED_SUBCLASS
        ? snapshot.registered?.[bytes.byte()]
        : classNamed(bytes.utf()).className;
    expectThat(className !== undefined && ++this.depth < LIMITS.depth);
    const subclass =
      snapshot.subclasses?.find((each) => producedClass(each) === className) ??
      this.subclassOf(className);
    if (!subclass) throw new NotRead({ reason: "subclass", className });
    const value = this.read(subclass);
    this.depth--;
    return value;
  }
}
