import { Thrown } from "../../jvm/thrown";
import { boxedName } from "../../jvm/types";
import {
  classesWithin,
  convert,
  type Instance,
  type JavaValue,
  type ValueOf,
} from "../../jvm/value";
import { attempt } from "../../util/attempt";
import type { FieldValues, LoadedField } from "../savepoint/class-loader";
import { partPath, producedClass, type Snapshot } from "../savepoint/snapshot";
import {
  causeAt,
  firstRefused,
  type Action,
  type AvroAction,
  type Cause,
  type PojoAction,
} from "./action";
import { throughGeneratedClass } from "./avro/conversions";
import type { Doubts } from "./doubts";
import { classNotFound, EXCEPTIONS } from "./exceptions";
import { Failure } from "./failure";
import { merged } from "./merge";
import type { PojoPlan } from "./pojo-plan";
import { fitsField, nullException } from "./reflection";
import { changesKryo, livesOnHeap } from "../savepoint/setting";
import type { RestoreTree } from "./tree";

/** How a value is being read at one place. */
export interface Reading {
  path: string;
  /** Where nothing has to be migrated, Flink reads the old bytes with the new serializer. */
  usesNewSerializer: boolean;
  isInSubclass?: boolean;
  isInRemovedField?: boolean;
}

/** Reads one stored value into the new classes by the tree of actions. Throws a `Failure`. */
export class ValueReader {
  /** Set once the value has a part of which nobody can tell what is read. */
  isUncertain = false;
  private readonly instantiated = new Set<Action>();

  constructor(
    private readonly tree: RestoreTree,
    private readonly doubts: Doubts,
  ) {}

  read(action: Action, value: JavaValue, at: Reading): JavaValue {
    if (value === null || value.kind === "computed") return value;
    const serializer = serializerOf(action, at);
    if (serializer.kind === "missing" || serializer.kind === "custom") return this.uncertain(value);
    if (action.match === "opaque" && at.usesNewSerializer) return this.uncertain(value);
    const matters = serializer.kind === "kryo" || !at.isInRemovedField;
    if (matters && this.doubts.about(action.saved)) this.isUncertain = true;

    if (action.kind === "pojo") return this.pojo(action, value, at);
    if (serializer.kind === "kryo") return this.kryo(action, value, at);
    if (action.kind === "avro" && value.kind === "avro") return this.avro(action, value, at);
    return this.container(action, value, at);
  }

  private uncertain(value: JavaValue): JavaValue {
    this.isUncertain = true;
    return value;
  }

  private part(part: Action, value: JavaValue, at: Reading): JavaValue {
    return this.read(part, value, { ...at, path: partPath(at.path, part.name) });
  }

  private container(action: Action, value: Instance, at: Reading): JavaValue {
    const { classes } = this.tree;
    const serializer = serializerOf(action, at);
    const className = producedClass(serializer);
    const [first, second] = action.parts;
    if (value.kind === "sequence") {
      const read = first ? value.items.map((item) => this.part(first, item, at)) : value.items;
      const items = serializer.kind === "set" ? merged(read, (item) => item, classes) : read;
      return { kind: "sequence", className, items };
    }
    if (value.kind === "map" && first && second) {
      const entries = value.entries.map(([key, entry]): [JavaValue, JavaValue] => [
        this.part(first, key, at),
        this.part(second, entry, at),
      ]);
      return { ...value, entries: merged(entries, ([key]) => key, classes) };
    }
    if (value.kind !== "object") return value;

    // The own fields of a tuple's subclass are not stored, and hold what its constructor gives them.
    const fields = new Map(running(at, action.fault, () => classes.load(className)?.newInstance()));
    for (const part of action.parts) {
      fields.set(part.name, this.part(part, value.fields.get(part.name) ?? null, at));
    }
    return { kind: "object", className, fields };
  }

  /** As `PojoSerializer.deserialize`. */
  private pojo(action: PojoAction, value: Instance, at: Reading): JavaValue {
    if (value.className !== action.saved.className) return this.subclass(action, value, at);
    const plan = this.planOf(action, at);
    if (!plan || value.kind !== "object") return this.uncertain(value);
    const serializer = serializerOf(action, at);
    if (serializer.kind === "pojo" && serializer.isPartial) this.isUncertain = true;
    if (plan.failure?.reason === "abstract") throw planFailure(action, plan, at);
    if (!plan.loaded.isRecord) this.instantiate(action, at);

    const fields = new Map(plan.fresh);
    for (const part of action.parts) {
      const { name, target } = part;
      const isInRemovedField = at.isInRemovedField || !target;
      const inField = { ...at, path: partPath(at.path, name), isInRemovedField };
      const stored = this.read(part, value.fields.get(name) ?? null, inField);
      if (target) fields.set(name, this.store(stored, part, target, inField));
    }
    if (plan.failure) throw planFailure(action, plan, at);
    const construct = (): FieldValues => plan.loaded.construct(fields, [...plan.targets.keys()]);
    const cause = plan.rejection === undefined ? action.fault : causeAt(action);
    return { ...value, fields: running(at, cause, construct) };
  }

  private planOf(action: Action, at: Reading): PojoPlan | undefined {
    const serializer = serializerOf(action, at);
    return serializer.kind === "pojo" ? this.tree.resolver.planOf(serializer) : undefined;
  }

  /** As `createInstance`, which puts a new object into each field, however deep they nest. */
  private instantiate(action: Action, at: Reading): void {
    if (action.kind !== "pojo" && action.saved.kind !== "tuple") return;
    const plan = this.planOf(action, at);
    // For an abstract class that method gives null.
    if (plan?.failure?.reason === "abstract") return;
    if (plan?.failure && plan.failure.reason !== "record-bug") throw planFailure(action, plan, at);
    if (plan?.loaded.isRecord || this.instantiated.has(action)) return;
    this.instantiated.add(action);
    for (const part of action.parts) {
      if (!plan || part.target)
        this.instantiate(part, { ...at, path: partPath(at.path, part.name) });
    }
  }

  /** The value as the field holds it once it is set. */
  private store(stored: JavaValue, field: Action, target: LoadedField, at: Reading): JavaValue {
    const serializer = serializerOf(field, at);
    if (stored === null) {
      const exception = nullException(target);
      return exception === undefined ? null : fail(at, exception, causeAt(field));
    }
    if (target.owner.isRecord && !fitsField(serializer, target, this.tree.classes)) {
      fail(at, EXCEPTIONS.argumentMismatch, misfitCause(field));
    }
    if (target.type.kind !== "primitive") return stored;
    // For a subclass Flink calls `deserialize(reuse, source)`, which hands each field's present
    // value to the old serializer. That casts it, so a primitive cannot be widened here.
    if (at.isInSubclass && producedClass(serializer) !== boxedName(target.type)) {
      fail(at, EXCEPTIONS.classCast, misfitCause(field));
    }
    return convert(stored, target.type);
  }

  /** RocksDB's snapshot remembers a subclass's old layout. The heap derives the new one. */
  private subclass(declared: PojoAction, value: Instance, at: Reading): JavaValue {
    const { classes, setting } = this.tree;
    const { className } = value;
    const cause = declared.fault ?? className;
    const loaded = classes.load(className);
    if (classes.lacks(className)) this.failNotFound(className, at, cause);
    if (loaded && !loaded.isConcrete) fail(at, EXCEPTIONS.nullPointer, cause);
    if (loaded && !classes.isSubclass(className, declared.saved.className))
      fail(at, EXCEPTIONS.illegalArgument, cause);

    const usesNewSerializer = livesOnHeap(setting);
    const action = usesNewSerializer
      ? this.tree.subclassOnHeap(className, at.path)
      : this.tree.subclass(className, at.path);
    // An inherited `@TypeInfo` factory gives a subclass its superclass's serializer once more.
    const isInherited = action?.kind === "pojo" && action.saved.className !== className;
    if (!action || isInherited) return this.uncertain(value);
    try {
      return this.read(action, value, { ...at, usesNewSerializer, isInSubclass: true });
    } catch (error) {
      if (error instanceof Failure && error.cause) error.cause = cause;
      throw error;
    }
  }

  private avro(action: AvroAction, value: ValueOf<"avro">, { path }: Reading): JavaValue {
    if (action.saved.className === undefined) return value;
    const schema = this.tree.classes.avroSchemaOf(action.saved.className);
    if (!schema || !action.resolution) return this.uncertain(value);
    const result = action.resolution.read(value.value);
    if ("error" in result) {
      const { params, exception = "" } = result.error;
      throw new Failure("read", "path" in params ? params.path : path, exception, causeAt(action));
    }
    return { ...value, schema, value: throughGeneratedClass(schema, result.value, path) };
  }

  /** Kryo gives a value back as it was only if neither its classes nor Kryo itself changed. */
  private kryo(action: Action, value: Instance, at: Reading): JavaValue {
    const { classes, setting } = this.tree;
    const classNames = [...new Set(classesWithin(value))];
    for (const className of classNames) {
      // In a removed field, the tree foretells that a class is gone.
      if (classes.lacks(className))
        this.failNotFound(className, at, action.match === "none" ? causeAt(action) : action.fault);
      const loaded = classes.load(className);
      if (loaded && !loaded.isConcrete) fail(at, EXCEPTIONS.instantiation, action.fault);
      if (loaded?.hasNoArgConstructor && this.doubts.kryoCode(className) !== "same") {
        running(at, action.fault, () => loaded.newInstance());
      }
    }
    const isOtherClass =
      classes.load(value.className) !== undefined &&
      !classes.isSubclass(value.className, producedClass(action.saved));
    if (isOtherClass && at.path !== "") fail(at, EXCEPTIONS.illegalArgument, action.fault);
    const mayDiffer = classNames.some((name) => this.doubts.kryoLayout(name) !== "same");
    return mayDiffer || changesKryo(setting) ? this.uncertain(value) : value;
  }

  private failNotFound(className: string, at: Reading, cause: Cause | undefined): never {
    fail(at, classNotFound(this.doubts.binaryName(className)), cause);
  }
}

function fail({ path }: Reading, exception: string, cause: Cause | undefined): never {
  throw new Failure("read", path, exception, cause);
}

function serializerOf({ saved, declared }: Action, { usesNewSerializer }: Reading): Snapshot {
  return (usesNewSerializer && declared) || saved;
}

/** A field that cannot hold its old value is foretold where it is refused, or where it is removed. */
function misfitCause(field: Action): Cause | undefined {
  return field.fault ?? (field.match === "none" ? field : firstRefused(field));
}

function planFailure(action: Action, { failure }: PojoPlan, { path }: Reading): Failure {
  const field = action.parts.find(({ name }) => name === failure?.field);
  const exception = failure?.exception ?? "";
  if (!field) return new Failure("read", path, exception, causeAt(action));
  return new Failure("read", partPath(path, field.name), exception, misfitCause(field));
}

/** Runs the user's own code, whose exception is the value's failure. */
function running<T>(at: Reading, cause: Cause | undefined, run: () => T): T {
  const result = attempt(Thrown, run);
  return result instanceof Thrown ? fail(at, result.message, cause) : result;
}
