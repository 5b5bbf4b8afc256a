import { labelOf } from "../../avro/schema";
import type { Encoded } from "../../util/bytes";
import { isConcrete } from "../../java/model";
import type { Program } from "../../java/program";
import type { JavaValue } from "../../jvm/value";
import { isWrittenByPosition, writeByPosition } from "./avro/by-position";
import { Misread } from "../savepoint/bytes/byte-io";
import { decode, Undecodable } from "../savepoint/bytes/decode";
import { encode, NullNotWritable, type SubclassSerializers } from "../savepoint/bytes/encode";
import { livesOnHeap } from "../source/declared-state";
import { EXCEPTIONS } from "./exceptions";
import { subclassSerializer } from "../source/extraction";
import type { Inquiry } from "../inquiry";
import { producedClass, type Serializer } from "../source/serializer";
import { runtimeClassesOf } from "./runtime-classes";
import { isSubclass } from "./assignable";
import { Failure } from "./failure";
import { ValueReader } from "./read";
import { reconfigure } from "./reconfigure";

/** A value in the savepoint. */
export interface StoredValue {
  value: JavaValue;
  bytes?: Encoded;
}

export type Fate =
  /** `unwritable` is what the heap, which keeps objects, throws only at its next checkpoint. */
  | ({ kind: "read"; unwritable?: Failure } & StoredValue)
  | { kind: "unknown" }
  /** A key that is read, but whose bytes are no longer those under which its state lies. */
  | { kind: "lost" }
  /** A key that is readable, among keys that cannot be listed because of another. */
  | { kind: "unlisted" }
  /** `stopsJob` is false where Flink reads lazily, so that only the job's use of this value fails. */
  | { kind: "fails"; failure: Failure; stopsJob: boolean };

export function failureOf(fate: Fate): Failure | undefined {
  if (fate.kind === "read") return fate.unwritable;
  return fate.kind === "fails" ? fate.failure : undefined;
}

const CAST_FAILS: Fate = {
  kind: "fails",
  failure: new Failure("read", "", EXCEPTIONS.classCast),
  stopsJob: false,
};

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

  fatesOf<Stored extends StoredValue>(values: Stored[]): Map<Stored, Fate> {
    const fates = new Map(
      values.map((each, at) => [each, this.fateOf(each, at === values.length - 1)]),
    );
    const hasUnreadable = [...fates.values()].some(({ kind }) => kind === "fails");
    if (this.findsByBytes && hasUnreadable) {
      for (const [each, { kind }] of fates)
        if (kind !== "fails") fates.set(each, { kind: "unlisted" });
    }
    return fates;
  }

  /** Whether the values are keys in RocksDB, which holds them as bytes and never rewrites them. */
  private get findsByBytes(): boolean {
    return this.inquiry.change.role === "key" && !this.isEager;
  }

  fateOf(stored: StoredValue, isLast: boolean): Fate {
    try {
      const value = this.asDecoded(stored, isLast);
      const reader = new ValueReader(this.inquiry, this.subclasses(this.onHeap));
      const read = reader.read(this.reader, value, "");
      if (reader.isUncertain) return { kind: "unknown" };
      if (this.failsCast(read)) return CAST_FAILS;
      const fate = this.write(read);
      const isMoved =
        fate.kind === "read" && fate.bytes && stored.bytes && fate.bytes.hex !== stored.bytes.hex;
      return this.findsByBytes && isMoved ? { kind: "lost" } : fate;
    } catch (error) {
      if (error instanceof Undecodable) return { kind: "unknown" };
      return { kind: "fails", failure: asFailure(error), stopsJob: this.isEager };
    }
  }

  /** The job casts what it gets to its own type. RocksDB would have rewritten a tuple as that. */
  private failsCast(read: JavaValue): boolean {
    const { program } = this.inquiry.after;
    if (read?.kind !== "object" || !program.has(read.className)) return false;
    const isRewritten = !this.onHeap && this.writer.kind === "tuple";
    return !isRewritten && !isSubclass(read.className, producedClass(this.writer), program);
  }

  private subclasses(areNew: boolean): SubclassSerializers {
    return (name) => subclassSerializer(name, areNew ? this.inquiry.after : this.inquiry.before);
  }

  /** The heap reads a subclass's old bytes with its new layout, whatever comes of it. */
  private asDecoded({ value, bytes }: StoredValue, isLast: boolean): JavaValue {
    if (!this.onHeap || this.misfitSubclasses.size === 0) return value;
    const { subclasses } = runtimeClassesOf(this.reader, [value], this.inquiry.before);
    if (![...subclasses.keys()].some((name) => this.misfitSubclasses.has(name))) return value;
    // Where the subclass cannot even be created, its bytes do not matter.
    if (![...subclasses.keys()].every((name) => isCreatable(name, this.inquiry.after.program)))
      return value;
    if (!bytes) throw new Undecodable();
    const decoded = decode(this.reader, bytes.hex, this.subclasses(true));
    // A broadcast map is one stream, in which the next entry is read from what this one leaves.
    if (decoded.leavesBytes && !isLast && this.inquiry.change.role === "broadcast-value")
      throw new Undecodable();
    return decoded.value;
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
      return this.writeAsItIs(read, subclasses);
    }

    const { schema } = writer;
    const value = writeByPosition(read.schema, schema, read.value, "", was.avroClass);
    const written: JavaValue = { kind: "avro", className: labelOf(schema), schema, value };
    const bytes = encode(writer, written, subclasses);
    if (!this.onHeap) return { kind: "read", value: written, bytes };
    // The heap hands the job the very object that the old serializer read.
    if (was.avroClass === "generic" && writer.avroClass === "generic")
      return { kind: "read", value: read, bytes };
    return CAST_FAILS;
  }

  private writeAsItIs(value: JavaValue, subclasses: SubclassSerializers): Fate {
    try {
      return { kind: "read", value, bytes: encode(this.writer, value, subclasses) };
    } catch (error) {
      if (!this.onHeap) throw error;
      return { kind: "read", value, unwritable: asFailure(error) };
    }
  }
}

function isCreatable(className: string, program: Program): boolean {
  const javaClass = program.find(className);
  return javaClass !== undefined && isConcrete(javaClass);
}

function asFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof Misread) return new Failure("read", "", error.message);
  if (error instanceof NullNotWritable)
    return new Failure("write", error.path, EXCEPTIONS.nullPointer);
  throw error;
}
