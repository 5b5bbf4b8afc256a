import { fieldPath } from "../../core/field-map";
import { runRecordConstructor, Thrown } from "../../java/run";
import { classType } from "../../java/types";
import { convert, type Instance, type JavaValue, type ValueOf } from "../../java/value";
import { throughGeneratedClass } from "../avro/conversions";
import type { SubclassSerializers } from "../bytes/encode";
import { nullException } from "../compare/reading";
import { classNotFound, EXCEPTIONS } from "../exceptions";
import type { Inquiry } from "../inquiry";
import { inByteOrder, producedClass, type Serializer, type SerializerOf } from "../serializer";
import { classesWithin } from "../values/runtime-classes";
import { fitsField } from "./assignable";
import { Failure } from "./failure";
import type { PojoPlan } from "./pojo-plan";

/** Reads one stored value into the new classes, as a serializer does. Throws a `Failure`. */
export class ValueReader {
  /** Set once the value has a part of which nobody can tell what is read. */
  isUncertain = false;
  private readonly instantiated = new Set<Serializer>();

  constructor(
    private readonly inquiry: Inquiry,
    private readonly subclasses: SubclassSerializers,
  ) {}

  read(serializer: Serializer, value: JavaValue, path: string): JavaValue {
    if (value === null || value.kind === "computed") return value;
    if ("element" in serializer && value.kind === "sequence") {
      const items = value.items.map((item) => this.read(serializer.element, item, `${path}[]`));
      return { kind: "sequence", className: producedClass(serializer), items };
    }
    if (serializer.kind === "map" && value.kind === "map") {
      const entries = value.entries.map(([key, entry]): [JavaValue, JavaValue] => [
        this.read(serializer.key, key, `${path}{key}`),
        this.read(serializer.value, entry, `${path}{value}`),
      ]);
      return { ...value, entries };
    }
    if (serializer.kind === "tuple" && value.kind === "object") {
      const fields = new Map<string, JavaValue>();
      for (const {
        field: { name },
        serializer: inner,
      } of serializer.fields) {
        fields.set(name, this.read(inner, value.fields.get(name) ?? null, fieldPath(path, name)));
      }
      return { kind: "object", className: serializer.className, fields };
    }
    if (serializer.kind === "pojo" && value.kind === "object")
      return this.pojo(serializer, value, path);
    if (serializer.kind === "avro" && value.kind === "avro") {
      return serializer.avroClass === "generic" ? value : this.generated(value, path);
    }
    if (serializer.kind === "kryo") this.kryo(value, path);
    if (serializer.kind === "missing" || serializer.kind === "custom") this.isUncertain = true;
    return value;
  }

  private pojo(
    serializer: SerializerOf<"pojo">,
    value: ValueOf<"object">,
    path: string,
  ): JavaValue {
    if (value.className !== serializer.javaClass.name) {
      this.requireClass(value.className, path);
      return this.read(this.subclasses(value.className), value, path);
    }
    const plan = this.inquiry.known.plans.of(serializer);
    if (!plan) {
      this.isUncertain = true;
      return value;
    }
    if (plan.javaClass.kind !== "record") this.instantiate(serializer, path);

    const fields = new Map(plan.fresh);
    for (const {
      field: { name },
      serializer: inner,
    } of inByteOrder(serializer.fields)) {
      const at = fieldPath(path, name);
      const stored = this.read(inner, value.fields.get(name) ?? null, at);
      const target = plan.targets.get(name);
      if (!target) continue;
      if (stored === null && target.type.kind === "primitive")
        throw new Failure("read", at, nullException(target));
      if (
        stored !== null &&
        plan.javaClass.kind === "record" &&
        !fitsField(inner, target, this.inquiry.after.program)
      ) {
        throw new Failure("read", at, EXCEPTIONS.argumentMismatch);
      }
      fields.set(name, target.type.kind === "primitive" ? convert(stored, target.type) : stored);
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
    try {
      const { constructor, statements } = recordCheck;
      return runRecordConstructor(
        this.inquiry.after.program,
        constructor,
        statements,
        copyOf(components),
      ).fields;
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      throw new Failure("read", path, error.message);
    }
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
  private kryo(value: Instance, path: string): void {
    const { before, after, known } = this.inquiry;
    const classNames = new Set(classesWithin(value));
    for (const className of classNames) this.requireClass(className, path);
    const isChanged = [...classNames].some(
      (name) => known.kryo.changedWithin(classType(name)).length > 0,
    );
    if (isChanged || before.release.kryo !== after.release.kryo) this.isUncertain = true;
  }

  private requireClass(className: string, path: string): void {
    if (!this.inquiry.after.program.lacks(className)) return;
    const binaryName = this.inquiry.before.program.find(className)?.binaryName ?? className;
    throw new Failure("read", path, classNotFound(binaryName));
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
