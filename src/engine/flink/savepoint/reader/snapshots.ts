// Serializer snapshots, as each one's `readSnapshot` reads it. A class name is only ever a name here.
import { LIMITS } from "../../../format/limits";
import { ByteReader, intBytes } from "../bytes/byte-io";
import { readString } from "../bytes/scalars";
import { UNREACHED, type PojoSnapshot, type Snapshot } from "../snapshot";
import { expectThat } from "./ranges";
import { classNamed, leafSnapshot, snapshotOf, type Composite, type Written } from "./written";

const COMPOSITE_MAGIC = intBytes(911_108, 4);
const NESTED_MAGIC = [...intBytes(1_333_245, 4), ...intBytes(1, 4)];
const OPTIONAL_MAP_MAGIC = intBytes(0x4f2c69a3d70n, 8);
const AVRO_REGISTRATION = "org.apache.avro.generic.GenericData$Array";

/** An entry of a `LinkedOptionalMap`, whose key and value each have their length before them. */
interface Framed {
  name: string;
  key: ByteReader;
  value: ByteReader;
}

/** Reads snapshots one after another. Throws `Misread`. */
export class SnapshotReader {
  /** Set after a snapshot of an unknown class. Only that class knows where it ends. */
  isLost = false;

  constructor(
    private readonly bytes: ByteReader,
    /** What the snapshots tell of the job's class path. */
    private readonly classPath: { hasFlinkAvro?: boolean },
  ) {}

  read(depth = 0): Written {
    if (this.isLost) return UNREACHED;
    expectThat(depth < LIMITS.depth);
    const { bytes } = this;
    const [className, version] = [bytes.utf(), bytes.int32()];
    expectThat(/^[\p{ID_Continue}$.]+$/u.test(className));
    // A job's own class may well be called `PojoSerializerSnapshot`.
    const name = /^org\.apache\.flink\..*[.$](\w+?)(Serializer)?Snapshot$/.exec(className)?.[1];
    if (bytes.skip(COMPOSITE_MAGIC)) return this.composite(className, name, depth);
    switch (name) {
      case "Pojo":
        return this.pojo(depth);
      case "Kryo":
        return this.kryo();
      case "Avro":
        return this.avro(version);
      case "Enum": {
        const named = classNamed(bytes.utf());
        return {
          kind: "enum",
          ...named,
          constants: bytes.repeat(bytes.int32(), () => bytes.utf()),
        };
      }
      case "TtlAware":
        bytes.flag(); // whether it has a time to live, which the snapshot inside tells as well
        return { kind: "composite", className, name, nested: [this.read(depth + 1)] };
      default:
        return this.leaf(className, name, version);
    }
  }

  private leaf(className: string, name: string | undefined, version: number): Snapshot {
    const known = name === undefined ? undefined : leafSnapshot(name, className);
    // `SimpleTypeSerializerSnapshot` once wrote its serializer's class.
    if (known && version === 2) this.bytes.utf();
    this.isLost = !known;
    return known ?? { kind: "custom", name: className };
  }

  /** What a composite writes for itself may be anything, but a mark says where its parts start. */
  private composite(className: string, name: string | undefined, depth: number): Composite {
    const { bytes } = this;
    bytes.int32(); // the version of its own part
    const outerClass = name === "Tuple" || name === "GenericArray" ? bytes.utf() : undefined;
    while (!bytes.skip(NESTED_MAGIC)) bytes.byte();
    const nested = bytes.repeat(bytes.int32(), () => this.read(depth + 1));
    return { kind: "composite", className, name, outerClass, nested };
  }

  private pojo(depth: number): PojoSnapshot {
    const named = classNamed(this.bytes.utf());
    const inside = ({ value }: Framed): Snapshot =>
      snapshotOf(new SnapshotReader(value, this.classPath).read(depth + 1));
    const fields = this.optionalMap().map((field) => ({
      name: field.name,
      declaredIn: field.key.remaining > 0 ? classNamed(field.key.utf()).className : named.className,
      snapshot: inside(field),
    }));
    const [registered, met] = [this.optionalMap(), this.optionalMap()];
    const pojo: PojoSnapshot = { kind: "pojo", ...named, fields };
    if (registered.length + met.length > 0) pojo.subclasses = [...registered, ...met].map(inside);
    if (registered.length > 0)
      pojo.registered = registered.map(({ name }) => classNamed(name).className);
    return pojo;
  }

  private kryo(): Snapshot {
    const named = classNamed(this.bytes.utf());
    const [registrations] = [this.optionalMap(), this.optionalMap(), this.optionalMap()];
    // Without flink-avro, a dummy class is registered under the name of Avro's.
    const avro = registrations.find(({ name }) => name === AVRO_REGISTRATION);
    if (avro) this.classPath.hasFlinkAvro = avro.value.utf() === AVRO_REGISTRATION;
    return { kind: "kryo", ...named };
  }

  private avro(version: number): Snapshot {
    const read = (): string => (version < 3 ? this.bytes.utf() : (readString(this.bytes) ?? ""));
    const [runtimeClass, schema] = [read(), read()];
    this.classPath.hasFlinkAvro = true;
    if (runtimeClass.startsWith("org.apache.avro.generic.")) return { kind: "avro", schema };
    return { kind: "avro", schema, className: classNamed(runtimeClass).className };
  }

  private optionalMap(): Framed[] {
    const { bytes } = this;
    const frame = (): ByteReader => new ByteReader(bytes.take(bytes.flag() ? bytes.int32() : 0));
    expectThat(bytes.skip(OPTIONAL_MAP_MAGIC));
    return bytes.repeat(bytes.int32(), () => ({ name: bytes.utf(), key: frame(), value: frame() }));
  }
}
