import { erase, typeText } from "../../jvm/types";
import type { LoadedField } from "../savepoint/class-loader";
import { serializerName } from "../savepoint/serializer-name";
import type { SnapshotOf } from "../savepoint/snapshot";
import { isOperatorState, type Setting } from "../savepoint/setting";

// What Flink and the JVM throw, as the recorded cases and runs of whole jobs show it.

const MIGRATION = "org.apache.flink.util.StateMigrationException";
const ILLEGAL_STATE = "java.lang.IllegalStateException";

export const EXCEPTIONS = {
  otherHandle: "java.lang.IllegalStateException: Unexpected state handle type",
  fieldSnapshotMissing: `${ILLEGAL_STATE}: field serializer snapshots should be present.`,
  fieldSerializerMissing: `${ILLEGAL_STATE}: a present field should have its associated new field serializer available.`,
  avroRegistrationMissing: `${ILLEGAL_STATE}: Missing value for the key 'org.apache.avro.generic.GenericData$Array'`,
  unmappedOperator: `${ILLEGAL_STATE}: Failed to rollback to checkpoint/savepoint. Cannot map checkpoint/savepoint state for operator`,
  maxParallelism: `${ILLEGAL_STATE}: Failed to rollback to checkpoint/savepoint. Max parallelism mismatch between checkpoint/savepoint state and new program.`,
  aboveSavedMaximum: `${ILLEGAL_STATE}: The maximum parallelism of the restored state is lower than the configured parallelism.`,
  aboveOwnMaximum:
    "org.apache.flink.runtime.JobException: The vertex's parallelism is higher than the max parallelism.",
  duplicateUid: "java.lang.IllegalArgumentException: Hash collision on user-specified ID",
  uidRequired: `${ILLEGAL_STATE}: Auto generated UIDs have been disabled but no UID or hash has been assigned to operator`,
  otherSerializer: `${MIGRATION}: The new state serializer must not be incompatible with the old state serializer.`,
  otherNamespace: `${MIGRATION}: The new priority queue serializer must not be incompatible.`,
  stateKind: `${ILLEGAL_STATE}: Incompatible key/value state types.`,
  listMode: `${ILLEGAL_STATE}: Incompatible state assignment modes.`,
  argumentMismatch: "java.lang.IllegalArgumentException: argument type mismatch",
  illegalArgument: "java.lang.IllegalArgumentException",
  nullPointer: "java.lang.NullPointerException",
  classCast: "java.lang.ClassCastException",
  instantiation: "java.lang.InstantiationError",
  mapKey: `${MIGRATION}: The new serializer for a MapState requires state migration in order for the job to proceed, since the key schema has changed.`,
  mapValue: `${MIGRATION}: The new serializer for a MapState requires state migration in order for the job to proceed. However, migration for MapState currently isn't supported.`,
  heapTtl: `${MIGRATION}: For heap backends, the new state serializer must not need ttl state migration with the old state serializer.`,
  savepointFormat: "java.lang.IllegalArgumentException: Unrecognized checkpoint version number",
  snapshotFormat: "org.apache.flink.core.io.VersionMismatchException: Incompatible version",
};

export function classNotFound(binaryName: string): string {
  return `java.lang.ClassNotFoundException: ${binaryName}`;
}

export function subclassMissing(binaryName: string): string {
  return `${ILLEGAL_STATE}: Missing key '${binaryName}'`;
}

export function enumConstantRemoved(binaryName: string): string {
  return `${ILLEGAL_STATE}: Could not create a restore serializer for enum class ${binaryName}. Probably because an enum value was removed.`;
}

export function noConstructor(binaryName: string): string {
  return `java.lang.NoSuchMethodException: ${binaryName}.<init>()`;
}

export function markedNonNull({ name }: LoadedField): string {
  return `${EXCEPTIONS.nullPointer}: ${name} is marked non-null but is null`;
}

export function indexOutOfBounds(index: number, length: number): string {
  return `java.lang.ArrayIndexOutOfBoundsException: Index ${index} out of bounds for length ${length}`;
}

/** What a `GenericRecord`, or else a generated class, throws when it is asked for a field too many. */
export function noSuchPosition(position: number, count: number, saved: SnapshotOf<"avro">): string {
  if (saved.className === undefined) return indexOutOfBounds(position, count);
  return `java.lang.IndexOutOfBoundsException: Invalid index: ${position}`;
}

/** `found` is the value's class, or nothing for a null. */
export function cannotSet({ type, owner, name }: LoadedField, found = "null value"): string {
  const field = `${typeText(erase(type))} field ${owner.binaryName}.${name}`;
  return `java.lang.IllegalArgumentException: Can not set ${field} to ${found}`;
}

export function unsupportedKey(type: string): string {
  return `org.apache.flink.api.common.InvalidProgramException: Type ${type} cannot be used as key.`;
}

/** How each place that holds state says that two serializers do not go together. */
export function incompatibleSerializers(setting: Setting): string {
  const { role, backend } = setting;
  const [before, after] = [setting.old, setting.new].map(
    ({ snapshot }) => serializerName(snapshot) ?? "…",
  );
  if (role === "key") {
    return `${MIGRATION}: The new key serializer (${after}) must be compatible with the previous key serializer (${before}).`;
  }
  if (isOperatorState(role)) {
    const subject =
      role === "operator-list"
        ? "state typeSerializer for operator"
        : "value typeSerializer for broadcast";
    return `${MIGRATION}: The new ${subject} state must not be incompatible.`;
  }
  const start = backend === "heap" ? "For heap backends, the" : "The";
  return `${MIGRATION}: ${start} new state serializer (${after}) must not be incompatible with the old state serializer (${before}).`;
}
