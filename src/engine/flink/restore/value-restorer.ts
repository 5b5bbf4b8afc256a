import { labelOf } from "../../avro";
import type { JavaValue, ValueOf } from "../../jvm/value";
import { sameBytes } from "../../util/bytes";
import { Misread } from "../savepoint/bytes/byte-io";
import { decode, Undecodable } from "../savepoint/bytes/decode";
import { encode, NotWritable, type SubclassSnapshots } from "../savepoint/bytes/encode";
import { producedClass, type Snapshot } from "../savepoint/snapshot";
import type { StoredValue } from "../savepoint/stored-value";
import type { Action, AvroAction, Cause } from "./action";
import { writeByPosition } from "./avro/by-position";
import type { PositionPlan } from "./avro/position-plan";
import type { Doubts } from "./doubts";
import { EXCEPTIONS } from "./exceptions";
import { Failure } from "./failure";
import type { Fate } from "./fate";
import { reconfigured } from "./reconfigure";
import { livesOnHeap } from "../savepoint/setting";
import { storedClassesOf } from "./stored-classes";
import type { RestoreTree } from "./tree";
import { ValueReader } from "./value-reader";

/** Takes stored values through the restore: reads each into the new classes, and writes it again. */
export class ValueRestorer {
  /** The heap reads all on restore. RocksDB does so only to migrate, and otherwise on access. */
  readonly isEager: boolean;
  private readonly onHeap: boolean;
  /** Keys in RocksDB, which holds them as bytes and never rewrites them. */
  private readonly findsByBytes: boolean;
  private readonly writer: Snapshot;
  private readonly newSubclass: SubclassSnapshots;

  constructor(
    private readonly tree: RestoreTree,
    private readonly doubts: Doubts,
    migrates: boolean,
  ) {
    const { setting, root, classes } = tree;
    this.onHeap = livesOnHeap(setting);
    this.isEager = this.onHeap || migrates;
    this.findsByBytes = setting.role === "key" && !this.isEager;
    this.writer = migrates ? setting.new.snapshot : reconfigured(root, setting.new.snapshot);
    this.newSubclass = (name) => classes.serializerOf(name);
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

  fateOf(stored: StoredValue, isLast: boolean): Fate {
    const misfit = this.misfitSubclassIn(stored);
    const unknown: Fate = { kind: "unknown", isGarbled: misfit !== undefined };
    try {
      const value = misfit === undefined ? stored.value : this.misread(stored, isLast);
      const reader = new ValueReader(this.tree, this.doubts);
      const atRoot = { path: "", usesNewSerializer: !this.isEager };
      const read = reader.read(this.tree.root, value, atRoot);
      if (reader.isUncertain) return unknown;
      if (this.failsCast(read)) return castFailure(this.tree.root.fault);
      const fate = this.write(read);
      return this.findsByBytes && hasOtherBytes(fate, stored) ? { kind: "lost" } : fate;
    } catch (error) {
      if (error instanceof Undecodable) return unknown;
      const failure = asFailure(error);
      failure.cause = misfit ?? failure.cause;
      return { kind: "fails", failure, stopsJob: this.isEager };
    }
  }

  /** A subclass in the value whose layout has changed, which the heap does not notice. */
  private misfitSubclassIn(stored: StoredValue): string | undefined {
    const { tree } = this;
    if (!this.onHeap) return undefined;
    const subclasses = [...storedClassesOf(tree, [stored]).subclasses];
    // Where a subclass cannot even be created, its bytes do not matter.
    if (!subclasses.every(([name]) => tree.classes.load(name)?.isConcrete)) return undefined;
    const isChanged = (action?: Action): boolean => !!action && action.compatibility !== "as-is";
    return subclasses.find(([name, path]) => isChanged(tree.subclass(name, path)))?.[0];
  }

  /** The heap reads a subclass's old bytes with its new layout, whatever comes of it. */
  private misread({ bytes }: StoredValue, isLast: boolean): JavaValue {
    const { root, setting } = this.tree;
    if (!bytes) throw new Undecodable();
    const { value, leavesBytes } = decode(root.saved, bytes.data, this.newSubclass);
    // A broadcast map is one stream, in which the next entry is read from what this one leaves.
    if (leavesBytes && !isLast && setting.role === "broadcast-value") throw new Undecodable();
    return value;
  }

  /** The job casts what it gets to its own type. RocksDB would have rewritten a tuple as that. */
  private failsCast(read: JavaValue): boolean {
    const { classes } = this.tree;
    if (read?.kind !== "object" || !classes.load(read.className)) return false;
    const isRewritten = !this.onHeap && this.writer.kind === "tuple";
    return !isRewritten && !classes.isSubclass(read.className, producedClass(this.writer));
  }

  private write(value: JavaValue): Fate {
    const { root } = this.tree;
    if (value?.kind === "avro" && root.kind === "avro" && root.byPosition) {
      return this.writeByPosition(value, root, root.byPosition);
    }
    const subclasses = this.isEager ? this.newSubclass : this.tree.savedSubclass;
    try {
      return { kind: "read", value, bytes: encode(this.writer, value, subclasses) };
    } catch (error) {
      if (!this.onHeap) throw error;
      return { kind: "read", value, unwritable: asFailure(error) };
    }
  }

  private writeByPosition(read: ValueOf<"avro">, action: AvroAction, plan: PositionPlan): Fate {
    const schema = plan.target;
    const value = writeByPosition(action, plan, read.value);
    const written: JavaValue = { kind: "avro", className: labelOf(schema), schema, value };
    const bytes = encode(this.writer, written, this.newSubclass);
    if (!this.onHeap) return { kind: "read", value: written, bytes };
    // The heap hands the job the very object that the old serializer read.
    const isSameClass = producedClass(action.saved) === producedClass(this.writer);
    return isSameClass ? { kind: "read", value: read, bytes } : castFailure(action);
  }
}

function hasOtherBytes(fate: Fate, { bytes }: StoredValue): boolean {
  if (fate.kind !== "read" || !fate.bytes || !bytes) return false;
  return !sameBytes(fate.bytes.data, bytes.data);
}

function castFailure(cause: Cause | undefined): Fate {
  const failure = new Failure("read", "", EXCEPTIONS.classCast, cause);
  return { kind: "fails", failure, stopsJob: false };
}

function asFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof Misread) return new Failure("read", "", error.message);
  if (!(error instanceof NotWritable)) throw error;
  const exception = error.what === "null" ? EXCEPTIONS.nullPointer : "java.lang.StackOverflowError";
  return new Failure("write", error.path, exception);
}
