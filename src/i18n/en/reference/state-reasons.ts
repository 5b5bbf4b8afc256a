import type { avroStateRules } from "../../../engine/rules/avro-state-rules";
import type { jobRules } from "../../../engine/rules/job-rules";
import type { roleRules } from "../../../engine/rules/role-rules";
import type { serializerRules } from "../../../engine/rules/serializer-rules";
import type { Reasons } from "../../teaching";

export const stateReasons: Reasons<
  typeof serializerRules & typeof roleRules & typeof jobRules & typeof avroStateRules
> = {
  "kryo/not-a-pojo":
    "A POJO is a public class with a public no-argument constructor, whose fields are public or have getters and setters. Any other class goes to Kryo, and cannot evolve.",
  "kryo/in-use":
    "Flink leaves types that it has no serializer for to Kryo. It cannot check or migrate anything inside them.",
  "kryo/class-changed":
    "Kryo stores values without field names, and Flink knows only the outer class. A change passes the check, and values may then be garbled or unreadable.",
  "kryo/code-changed":
    "Kryo calls a class's constructor, and follows its `KryoSerializable` methods and Kryo's annotations. The savepoint records none of these, so a change passes the check.",
  "type/equality-changed":
    "A set or a map is restored by adding its elements one by one, under the new `equals` or `compareTo`. Of those that now count as equal, one is left.",
  "kryo/content-changed":
    "Under Kryo, Flink does not see type arguments. The check passes, and the job gets back objects of the old type.",
  "kryo/version-changed":
    "Flink 2 has Kryo 5, where Flink 1 had Kryo 2, and their bytes differ. The check passes, and values can come back wrong with or without an exception.",
  "kryo/avro-registration":
    "With flink-avro in the job, Flink 1 adds a registration to every Kryo serializer that Flink 2 cannot load.",
  "type/serializer-changed":
    "State is compatible by its serializer, not by its Java type. Other type information for the same type can mean other bytes.",
  "type/field-not-listed":
    "`Types.POJO` with a map of fields stores only the fields in that map. Flink does not check that the map is complete.",
  "type/underivable":
    "Flink derives a serializer from the type before it looks at any state. Some types make that step itself throw.",
  "type/value-rejected":
    "The check compares schemas, not values. A stored value can still be refused when it is converted to the new type.",
  "type/source-missing":
    "A type's serializer depends on its source. Without the source, nobody can tell whether it changed, or whether it is a POJO.",
  "type/custom-serializer":
    "The rules of evolution belong to Flink's own serializers. A custom one decides for itself what it can read.",
  "release/collection-serializer":
    "Flink 1 leaves `List`, `Set` and `Map` to Kryo, and Flink 2 gives them serializers of their own. The upgrade fails even with untouched code.",
  "release/pojo-frozen": "POJOs can evolve since Flink 1.8. Before that, only Avro types could.",
  "release/savepoint-unreadable":
    "Each release reads only a range of savepoint formats. Outside that range, the state's types play no part.",
  "release/downgrade":
    "Flink promises that savepoints work in later releases, but not in earlier ones.",

  "key/changed":
    "Flink never migrates a key. Two keys could become one, and RocksDB finds a key by its exact bytes.",
  "key/unsupported-type":
    "A key's hash must be the same in every JVM. So `keyBy` refuses arrays, enums, and POJOs that do not override `hashCode()`.",
  "key/hash-changed":
    "A key's hash picks the key group that holds its state. Flink does not notice a new `hashCode()`, and may then look in the wrong group.",
  "key/hash-unstable":
    "The hash of an enum, an array or a plain `Object` differs between JVMs. A key that is built on one can miss its state after any restart.",
  "key/map-key-changed":
    "In RocksDB, the key of a `MapState` entry is part of the database's own key. Only the values can be migrated.",
  "key/map-keys-merge":
    "The heap migrates the keys of a `MapState`. Keys that differed only in a dropped field become one, and entries are lost.",
  "ttl/switched":
    "TTL adds a timestamp to every value. Recent releases add or drop it by migrating the state.",
  "ttl/cannot-switch":
    "TTL adds a timestamp to every value. Flink can migrate that only from 2.2, or from 2.1 on RocksDB.",
  "ttl/untraced":
    "Switching TTL changes a state's bytes. Where the code does not show which state is meant, nobody can tell the outcome from here.",
  "job/state-added": "A state that is not in the savepoint starts empty.",
  "job/state-removed":
    "Flink gives no warning about a stored state that the new code never asks for. Its data is simply not read again.",
  "job/state-renamed":
    "Flink finds a state by the name in its descriptor. Under a new name it starts empty, without any warning.",
  "job/uid-changed":
    "A savepoint files state under each operator's uid. State whose uid is gone stops the restore, or is dropped with `--allowNonRestoredState`.",
  "job/operator-removed":
    "Flink refuses a savepoint that holds state for an operator that no longer exists, unless it is told to drop that state.",
  "job/name-untraced":
    "State is found by its name and its operator's uid. If those are computed at run time, the source alone does not show that they stay the same.",
  "job/class-needed":
    "A savepoint keeps every state that the job ever had. Flink rebuilds each one's serializer on a restore, and needs its classes for that.",
  "job/uid-gone":
    "Sources, windows and keyed process functions keep state that no descriptor shows. Flink finds it by the operator's uid, like any other.",
  "job/unseen-state":
    "Windows, joins and `reduce` keep a stream's own elements in state, so a class can be in a savepoint with no descriptor naming it.",
  "job/key-untraced":
    "Keyed state is stored under the result of `keyBy`. A lambda does not say what type that is.",
  "job/serializer-settings":
    "A job can force Kryo or Avro, or register serializers of its own. The rules for Flink's default serializers then no longer hold.",
  "job/kind-changed":
    "Value, list and map state are stored in different ways, and Flink converts none into another.",

  "avro-state/class-renamed":
    "The savepoint names an Avro record's generated class. Its name and namespace must stay, whatever aliases the schema has.",
  "avro-state/other-class":
    "Flink reads Avro state into the class that wrote it, if that still exists. The job then fails when it casts a record to its new class.",
  "generic-record/field-added":
    "Flink copies a `GenericRecord` into its new schema by position, and uses no defaults. A new field has no value to take.",
  "generic-record/unwritable":
    "Flink copies a `GenericRecord` into its new schema by position. A value that lands in a field of another type cannot be written.",
  "generic-record/value-misplaced":
    "Flink copies a `GenericRecord` into its new schema by position. If fields of one type are removed or reordered, values silently change places.",
  "generic-record/number-cast":
    "When Flink copies a `GenericRecord` by position, any number is cast to the type of the field that it lands in.",
  "generic-record/old-schema":
    "On the heap, a restored `GenericRecord` is not resolved. The job gets it with the schema that it was written with.",
};
