import { labelOf } from "../../avro/schema";
import type { Encoded } from "../../core/bytes";
import type { JavaValue } from "../../java/value";
import { isWrittenByPosition, writeByPosition } from "../avro/by-position";
import { Misread } from "../bytes/byte-io";
import { decode, Undecodable } from "../bytes/decode";
import { encode, NullNotWritable, type SubclassSerializers } from "../bytes/encode";
import { livesOnHeap } from "../change";
import { EXCEPTIONS } from "../exceptions";
import { subclassSerializer } from "../extraction";
import type { Inquiry } from "../inquiry";
import type { Serializer } from "../serializer";
import { runtimeClassesOf } from "../values/runtime-classes";
import { Failure } from "./failure";
import { ValueReader } from "./read";
import { reconfigure } from "./reconfigure";

/** A value in the savepoint. */
export interface StoredValue {
  value: JavaValue;
  bytes?: Encoded;
}

export type Fate =
  | ({ kind: "read" } & StoredValue)
  | { kind: "unknown" }
  /** `stopsJob` is false where Flink reads lazily, so that only the job's use of this value fails. */
  | { kind: "fails"; failure: Failure; stopsJob: boolean };

/** Takes stored values through the restore, one at a time. */
export class Rewriter {
  private readonly onHeap: boolean;
  private readonly reader: Serializer;
  private readonly writer: Serializer;

  /** `misfitSubclasses` are those whose layout has changed, which the heap does not notice. */
  constructor(
    private readonly inquiry: Inquiry,
    private readonly migrates: boolean,
    private readonly misfitSubclasses: Set<string>,
  ) {
    const { change } = inquiry;
    const [was, is] = [change.old.root.serializer, change.new.root.serializer];
    this.onHeap = livesOnHeap(change);
    this.writer = migrates ? is : reconfigure(was, is);
    this.reader = this.isEager || was.kind === "avro" ? was : this.writer;
  }

  /** The heap reads all on restore. RocksDB does so only to migrate, and otherwise on access. */
  get isEager(): boolean {
    return this.onHeap || this.migrates;
  }

  fateOf(stored: StoredValue): Fate {
    try {
      const value = this.asDecoded(stored);
      const reader = new ValueReader(this.inquiry, this.subclasses(this.onHeap));
      const read = reader.read(this.reader, value, "");
      return reader.isUncertain ? { kind: "unknown" } : this.write(read);
    } catch (error) {
      if (error instanceof Undecodable) return { kind: "unknown" };
      return { kind: "fails", failure: asFailure(error), stopsJob: this.isEager };
    }
  }

  private subclasses(areNew: boolean): SubclassSerializers {
    return (name) => subclassSerializer(name, areNew ? this.inquiry.after : this.inquiry.before);
  }

  /** The heap reads a subclass's old bytes with its new layout, whatever comes of it. */
  private asDecoded({ value, bytes }: StoredValue): JavaValue {
    if (!this.onHeap || this.misfitSubclasses.size === 0) return value;
    const { subclasses } = runtimeClassesOf(this.reader, [value], this.inquiry.before);
    if (![...subclasses.keys()].some((name) => this.misfitSubclasses.has(name))) return value;
    if (!bytes) throw new Undecodable();
    return decode(this.reader, bytes.hex, this.subclasses(true));
  }

  private write(read: JavaValue): Fate {
    const { writer } = this;
    const was = this.inquiry.change.old.root.serializer;
    const subclasses = this.subclasses(this.onHeap || this.migrates);
    if (
      read?.kind !== "avro" ||
      was.kind !== "avro" ||
      writer.kind !== "avro" ||
      !isWrittenByPosition(was, writer)
    ) {
      return { kind: "read", value: read, bytes: encode(writer, read, subclasses) };
    }

    const { schema } = writer;
    const value = writeByPosition(read.schema, schema, read.value, "", was.avroClass);
    const written: JavaValue = { kind: "avro", className: labelOf(schema), schema, value };
    const bytes = encode(writer, written, subclasses);
    if (!this.onHeap) return { kind: "read", value: written, bytes };
    // The heap hands the job the very object that the old serializer read.
    if (was.avroClass === "generic" && writer.avroClass === "generic")
      return { kind: "read", value: read, bytes };
    return {
      kind: "fails",
      failure: new Failure("read", "", EXCEPTIONS.classCast),
      stopsJob: false,
    };
  }
}

function asFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof Misread) return new Failure("read", "", error.message);
  if (error instanceof NullNotWritable)
    return new Failure("write", error.path, EXCEPTIONS.nullInTuple);
  throw error;
}
