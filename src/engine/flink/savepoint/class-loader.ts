import type { AvroSchema } from "../../avro";
import type { JavaType } from "../../jvm/types";
import type { JavaValue } from "../../jvm/value";
import type { Snapshot } from "./snapshot";

/**
 * What a restore asks of the new code about the classes that a savepoint names, as Flink asks the
 * job's class loader and reflection. Java source answers today; compiled classes could as well.
 */
export interface ClassLoader {
  /** Nothing if the class is gone, belongs to the JDK, or was not given. */
  load(className: string): LoadedClass | undefined;
  /** Whether the class is gone. One that the code still names was only not given. */
  lacks(className: string): boolean;
  /** Whether an object of the class can stand for the supertype, as far as can be seen. */
  isSubclass(className: string, supertype: string): boolean;
  /** The serializer that Flink's `TypeExtractor` derives for the class. */
  serializerOf(className: string): Snapshot;
  /** The schema of a class that Avro generates. */
  avroSchemaOf(className: string): AvroSchema | undefined;
}

export type FieldValues = Map<string, JavaValue>;

export interface LoadedClass {
  className: string;
  binaryName: string;
  isRecord: boolean;
  /** Neither abstract nor an interface. */
  isConcrete: boolean;
  hasNoArgConstructor: boolean;
  overridesHashCode: boolean;
  /** An enum's, in their order. */
  constants: string[];
  /** A record's, in their order. */
  components(): LoadedField[];
  /** Whether the other is this class or one of its superclasses. */
  extends(other: LoadedClass): boolean;
  /** The field of this name in the class or else in its superclasses, whatever its modifiers. */
  findField(name: string): LoadedField | undefined;
  /** What the no-argument constructor and the initializers leave in each field. Throws `Thrown`. */
  newInstance(): FieldValues;
  /** Runs a record's canonical constructor. `stored` names the restored components. Throws `Thrown`. */
  construct(components: FieldValues, stored: string[]): FieldValues;
  /** What that constructor throws on the other components' defaults, whatever the stored ones hold. */
  rejectsDefaults(stored: string[]): string | undefined;
}

export interface LoadedField {
  name: string;
  type: JavaType;
  owner: LoadedClass;
  /** Lombok makes the record's constructor throw if it is null. */
  isMarkedNonNull: boolean;
}
