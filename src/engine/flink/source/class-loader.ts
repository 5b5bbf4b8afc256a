import type { AvroSchema } from "../../avro";
import { rejectsNull } from "../../java/lombok";
import {
  constantsOf,
  isConcrete,
  isInstanceField,
  noArgConstructor,
  type JavaClass,
  type JavaField,
} from "../../java/model";
import type { Program } from "../../java/program";
import { freshFields, runRecordConstructor } from "../../java/run";
import type { JavaValue } from "../../jvm/value";
import { memoized } from "../../util/memo";
import type { ClassLoader, FieldValues, LoadedClass, LoadedField } from "../savepoint/class-loader";
import type { Snapshot } from "../savepoint/snapshot";
import type { UserCode } from "./user-code";
import { subclassSnapshot } from "./predict";
import { recordCheck, type RecordCheck } from "./record-check";
import { isSubclass } from "./subclasses";

/** Answers a restore's questions from Java source. */
export class SourceClassLoader implements ClassLoader {
  private readonly program: Program;
  private readonly recordChecks = new Map<string, RecordCheck | undefined>();

  /** What a record's constructor has in common with that in `oldProgram` is not run again. */
  constructor(
    private readonly code: UserCode,
    private readonly oldProgram: Program,
  ) {
    this.program = code.program;
  }

  load(className: string): LoadedClass | undefined {
    const javaClass = this.program.find(className);
    return javaClass && this.loadedClass(javaClass);
  }

  lacks(className: string): boolean {
    return this.program.lacks(className);
  }

  isSubclass(className: string, supertype: string): boolean {
    return isSubclass(className, supertype, this.program);
  }

  serializerOf(className: string): Snapshot {
    return subclassSnapshot(className, this.code);
  }

  avroSchemaOf(className: string): AvroSchema | undefined {
    return this.code.schemas.get(className);
  }

  /** The declaration behind a loaded field, for a finding to point at. */
  sourceOf(className: string, fieldName: string): JavaField | undefined {
    const javaClass = this.program.find(className);
    return javaClass && this.program.findField(javaClass, fieldName);
  }

  recordCheck(className: string, stored: string[]): RecordCheck | undefined {
    const record = this.program.find(className);
    if (record?.kind !== "record" || !this.code.release.recordsArePojos) return undefined;
    const key = [className, ...stored].join();
    if (!this.recordChecks.has(key)) {
      this.recordChecks.set(key, recordCheck(record, stored, this.program, this.oldProgram));
    }
    return this.recordChecks.get(key);
  }

  private readonly newInstance = memoized((javaClass: JavaClass) =>
    freshFields(this.program, javaClass),
  );

  private readonly loadedClass = memoized((javaClass: JavaClass): LoadedClass => {
    const { program } = this;
    const { name: className, binaryName, kind, outer, modifiers } = javaClass;
    const lineage = new Set(program.lineage(javaClass).map(({ name }) => name));
    const isInner = outer !== undefined && !modifiers.has("static");
    return {
      className,
      binaryName,
      isRecord: kind === "record",
      isConcrete: isConcrete(javaClass),
      hasNoArgConstructor:
        kind === "class" && !isInner && noArgConstructor(javaClass) !== undefined,
      overridesHashCode: program.hashCodeOf(javaClass) !== undefined,
      constants: constantsOf(javaClass),
      components: () => javaClass.fields.filter(isInstanceField).map(this.loadedField),
      extends: (other) => lineage.has(other.className),
      findField: (name) => {
        const field = program.findField(javaClass, name);
        return field && this.loadedField(field);
      },
      newInstance: () => this.newInstance(javaClass),
      construct: (components, stored) => this.construct(className, components, stored),
      rejectsDefaults: (stored) => this.recordCheck(className, stored)?.rejection,
    };
  });

  private readonly loadedField = (field: JavaField): LoadedField => ({
    name: field.name,
    type: field.type,
    owner: this.loadedClass(field.owner),
    isMarkedNonNull: rejectsNull(field),
  });

  private construct(className: string, components: FieldValues, stored: string[]): FieldValues {
    const check = this.recordCheck(className, stored);
    if (!check || check.statements.length === 0) return components;
    const copies = new Map([...components].map(([name, value]) => [name, copyOf(value)]));
    return runRecordConstructor(this.program, check.constructor, check.statements, copies).fields;
  }
}

/** A constructor may add to a collection that it is given, which must not reach the old record. */
function copyOf(value: JavaValue): JavaValue {
  if (value?.kind === "sequence") return { ...value, items: [...value.items] };
  return value?.kind === "map" ? { ...value, entries: [...value.entries] } : value;
}
