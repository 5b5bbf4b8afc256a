import { fieldPath } from "../../format/field-map";

import { isConcrete, type JavaField } from "../../java/model";
import { freshFields, runRecordConstructor, Thrown } from "../../java/run";
import { boxedName, classType } from "../../jvm/types";
import { convert, type Instance, type JavaValue, type ValueOf } from "../../jvm/value";
import { throughGeneratedClass } from "./avro/conversions";
import type { SubclassSerializers } from "../savepoint/bytes/encode";
import { nullException } from "../report/findings/reading";
import { classNotFound, EXCEPTIONS } from "./exceptions";
import type { Inquiry } from "../inquiry";
import { constructorException } from "../hazards/kryo-encoding";

import {
  inByteOrder,
  producedClass,
  type Serializer,
  type SerializerOf,
} from "../source/serializer";
import { classesWithin } from "./runtime-classes";

import { fitsField, isSubclass } from "./assignable";
import { Failure } from "./failure";
import { merged } from "./merge";
import type { PojoPlan } from "./pojo-plan";

/** Reads one stored value into the new classes, as a serializer does. Throws a `Failure`. */
export class ValueReader {
  /** Set once the value has a part of which nobody can tell what is read. */
  isUncertain = false;
  private isInSubclass = false;
  private isInRemovedField = false;
  private readonly instantiated = new Set<Serializer>();

  constructor(
    private readonly inquiry: Inquiry,
    private readonly subclasses: SubclassSerializers,
  ) {}

  read(serializer: Serializer, value: JavaValue, path: string): JavaValue {
    if (value === null || value.kind === "computed") return value;
    const { program } = this.inquiry.after;
    const mayMerge = this.inquiry.known.equality.mergingUnder(serializer).length > 0;
    if (mayMerge && !this.isInRemovedField) this.isUncertain = true;
    if ("element" in serializer && value.kind === "sequence") {
      const read = value.items.map((item) => this.read(serializer.element, item, `${path}[]`));
      const items = serializer.kind === "set" ? merged(read, (item) => item, program) : read;
      return { kind: "sequence", className: producedClass(serializer), items };
    }
    if (serializer.kind === "map" && value.kind === "map") {
      const entries = value.entries.map(([key, entry]): [JavaValue, JavaValue] => [
        this.read(serializer.key, key, `${path}{key}`),
        this.read(serializer.value, entry, `${path}{value}`),
      ]);
      return { ...value, entries: merged(entries, ([key]) => key, program) };
    }
    if (serializer.kind === "tuple" && value.kind === "object")
      return this.tuple(serializer, value, path);
    if (serializer.kind === "pojo" && value.kind === "object")
      return this.pojo(serializer, value, path);
    if (serializer.kind === "avro" && value.kind === "avro") {
      return serializer.avroClass === "generic" ? value : this.generated(value, path);
    }
    if (serializer.kind === "kryo") this.kryo(serializer, value, path);
    if (serializer.kind === "missing" || serializer.kind === "custom") this.isUncertain = true;
    return value;
  }

  private tuple(
    { className, fields: elements }: SerializerOf<"tuple">,
    value: ValueOf<"object">,
    path: string,
  ): JavaValue {
    // A subclass's own fields are not stored, and hold what its constructor gives them.
    const { program } = this.inquiry.after;
    const javaClass = program.classes.get(className);
    const fields = new Map(
      javaClass && thrownAsFailure(path, () => freshFields(program, javaClass)),
    );
    for (const { field, serializer } of elements) {
      const { name } = field;
      fields.set(
        name,
        this.read(serializer, value.fields.get(name) ?? null, fieldPath(path, name)),
      );
    }
    return { kind: "object", className, fields };
  }

  private subclass(
    declared: SerializerOf<"pojo">,
    value: ValueOf<"object">,
    path: string,
  ): JavaValue {
    const { program } = this.inquiry.after;
    const { className } = value;
    this.requireClass(className, path);
    const javaClass = program.find(className);
    if (javaClass && !isConcrete(javaClass))
      throw new Failure("read", path, EXCEPTIONS.nullPointer);
    if (javaClass && !isSubclass(className, declared.javaClass.name, program)) {
      throw new Failure("read", path, EXCEPTIONS.illegalArgument);
    }
    const wasInSubclass = this.isInSubclass;
    this.isInSubclass = true;
    const read = this.read(this.subclasses(className), value, path);
    this.isInSubclass = wasInSubclass;
    return read;
  }

  /** The value as the field holds it once it is set. */
  private store(stored: JavaValue, by: Serializer, target: JavaField, path: string): JavaValue {
    const onNull = stored === null ? nullException(target) : undefined;
    if (onNull) throw new Failure("read", path, onNull);
    if (stored === null) return null;
    if (target.owner.kind === "record" && !fitsField(by, target, this.inquiry.after.program)) {
      throw new Failure("read", path, EXCEPTIONS.argumentMismatch);
    }
    if (target.type.kind !== "primitive") return stored;
    // Flink reads a subclass into a blank object, and hands each blank to the old serializer.
    if (this.isInSubclass && producedClass(by) !== boxedName(target.type)) {
      throw new Failure("read", path, EXCEPTIONS.classCast);
    }
    return convert(stored, target.type);
  }

  private pojo(
    serializer: SerializerOf<"pojo">,
    value: ValueOf<"object">,
    path: string,
  ): JavaValue {
    if (value.className !== serializer.javaClass.name)
      return this.subclass(serializer, value, path);
    const plan = this.inquiry.known.plans.of(serializer);
    if (!plan) {
      this.isUncertain = true;
      return value;
    }
    if (serializer.missingSuperclass) this.isUncertain = true;
    if (plan.javaClass.kind !== "record") this.instantiate(serializer, path);

    const fields = new Map(plan.fresh);
    for (const { field, serializer: inner } of inByteOrder(serializer.fields)) {
      const at = fieldPath(path, field.name);
      const target = plan.targets.get(field.name);
      const wasInRemovedField = this.isInRemovedField;
      this.isInRemovedField ||= !target;
      const stored = this.read(inner, value.fields.get(field.name) ?? null, at);
      this.isInRemovedField = wasInRemovedField;
      if (target) fields.set(field.name, this.store(stored, inner, target, at));
    }
    if (plan.failure) throw new Failure("read", path, plan.failure.exception);
    return {
      kind: "object",
      className: value.className,
      fields: this.construct(plan, fields, path),
    };
  }

  /** Flink starts from a blank object, with a blank in each field, however deep they nest. */
  private instantiate(serializer: Serializer, path: string): void {
    if (serializer.kind !== "pojo" && serializer.kind !== "tuple") return;
    const plan = serializer.kind === "pojo" ? this.inquiry.known.plans.of(serializer) : undefined;
    if (plan?.failure && plan.failure.reason !== "record-bug") {
      const { field, exception } = plan.failure;
      throw new Failure("read", field === undefined ? path : fieldPath(path, field), exception);
    }
    if (plan?.javaClass.kind === "record" || this.instantiated.has(serializer)) return;
    this.instantiated.add(serializer);
    for (const { field, serializer: inner } of serializer.fields) {
      if (!plan || plan.targets.has(field.name))
        this.instantiate(inner, fieldPath(path, field.name));
    }
  }

  private construct(
    { recordCheck }: PojoPlan,
    components: Map<string, JavaValue>,
    path: string,
  ): Map<string, JavaValue> {
    if (!recordCheck || recordCheck.statements.length === 0) return components;
    const { constructor, statements } = recordCheck;
    const { program } = this.inquiry.after;
    const run = (): Map<string, JavaValue> =>
      runRecordConstructor(program, constructor, statements, copyOf(components)).fields;
    return thrownAsFailure(path, run);
  }

  private generated(value: ValueOf<"avro">, path: string): JavaValue {
    const schema = this.inquiry.after.schemas.get(value.className);
    if (!schema) {
      this.isUncertain = true;
      return value;
    }
    const result = this.inquiry.known.avro(value.schema, schema, path).read(value.value);
    if ("error" in result) {
      const { params, exception = "" } = result.error;
      throw new Failure("read", "path" in params ? params.path : path, exception);
    }
    return { ...value, schema, value: throughGeneratedClass(schema, result.value, path) };
  }

  /** Kryo gives a value back as it was only if neither its classes nor Kryo itself changed. */
  private kryo(
    { className: declared, type }: SerializerOf<"kryo">,
    value: Instance,
    path: string,
  ): void {
    const { before, after, known } = this.inquiry;
    const classNames = [...new Set(classesWithin(value))];
    for (const className of classNames) {
      this.requireClass(className, path);
      const javaClass = after.program.find(className);
      if (javaClass && !isConcrete(javaClass))
        throw new Failure("read", path, EXCEPTIONS.instantiation);
      const isRecoded = javaClass && known.kryo.recodedWithin(classType(className)).length > 0;
      const exception = isRecoded && constructorException(javaClass, after.program);
      if (exception) throw new Failure("read", path, exception);
    }
    const isStranger =
      after.program.classes.has(value.className) &&
      !isSubclass(value.className, declared, after.program);
    if (isStranger && path !== "") throw new Failure("read", path, EXCEPTIONS.illegalArgument);
    // A collection's own class is not among those names, so its code is found by the declared type.
    const isChanged =
      known.kryo.recodedWithin(type).length > 0 ||
      classNames.some((name) => known.kryo.mayMisread(classType(name)));
    if (isChanged || before.release.kryo !== after.release.kryo) this.isUncertain = true;
  }

  private requireClass(className: string, path: string): void {
    if (!this.inquiry.after.program.lacks(className)) return;
    const binaryName = this.inquiry.before.program.find(className)?.binaryName ?? className;
    throw new Failure("read", path, classNotFound(binaryName));
  }
}

function thrownAsFailure<T>(path: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw error instanceof Thrown ? new Failure("read", path, error.message) : error;
  }
}

/** A constructor may add to a collection that it is given, which must not reach the old record. */
function copyOf(components: Map<string, JavaValue>): Map<string, JavaValue> {
  const copy = (value: JavaValue): JavaValue => {
    if (value?.kind === "sequence") return { ...value, items: [...value.items] };
    return value?.kind === "map" ? { ...value, entries: [...value.entries] } : value;
  };
  return new Map([...components].map(([name, value]) => [name, copy(value)]));
}
