package reference.state;

import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.base.IntSerializer;
import org.apache.flink.api.common.typeutils.base.ListSerializer;
import org.apache.flink.api.common.typeutils.base.LongSerializer;
import org.apache.flink.api.common.typeutils.base.MapSerializer;
import org.apache.flink.runtime.state.StateSerializerProvider;
import org.apache.flink.runtime.state.ttl.TtlStateFactory.TtlSerializer;

/**
 * A job does not say how its compatibility check came out, so this asks the same question again:
 * the serializer snapshot inside the savepoint against the new serializer, through the class that
 * the backends use for it.
 */
@SuppressWarnings({"unchecked", "rawtypes"})
final class Check {
    private Check() {}

    static String verdict(String savepoint, Role role, Side side) throws Exception {
        TypeSerializerSnapshot previous = SavepointReader.serializerSnapshot(savepoint, role, side.loader());
        previous.restoreSerializer(); // Throws if a class or an enum constant that it names is gone.
        TypeSerializerSchemaCompatibility result = compare(previous, stateSerializer(role, side), role);
        if (result.isCompatibleAsIs()) return "as-is";
        if (result.isCompatibleWithReconfiguredSerializer()) return "reconfigured";
        return result.isCompatibleAfterMigration() ? "migrated" : "incompatible";
    }

    /** The type's serializer inside the wrappers that its role and TTL add. */
    private static TypeSerializer stateSerializer(Role role, Side side) throws ReflectiveOperationException {
        TypeSerializer type = side.serializer();
        TypeSerializer stored = role == Role.MAP_KEY ? IntSerializer.INSTANCE : type;
        if (side.ttl()) stored = new TtlSerializer(LongSerializer.INSTANCE, stored);
        return switch (role) {
            case KEY, OPERATOR_LIST, BROADCAST_VALUE -> type;
            case LIST -> new ListSerializer(stored);
            case MAP_VALUE -> new MapSerializer(IntSerializer.INSTANCE, stored);
            case MAP_KEY -> new MapSerializer(type, stored);
            case VALUE, REDUCING, AGGREGATING -> stored;
        };
    }

    private static TypeSerializerSchemaCompatibility compare(
            TypeSerializerSnapshot previous, TypeSerializer current, Role role) {
        if (role == Role.KEY) {
            return StateSerializerProvider.fromNewRegisteredSerializer(current)
                    .setPreviousSerializerSnapshotForRestoredState(previous);
        }
        return StateSerializerProvider.fromPreviousSerializerSnapshot(previous)
                .registerNewSerializerForRestoredState(current);
    }
}
