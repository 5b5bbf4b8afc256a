package reference.job;

import static reference.state.Reflection.peek;

import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.typeutils.CompositeTypeSerializerSnapshot;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.util.LinkedOptionalMap;

/**
 * A serializer snapshot in one line, such as {@code List(Pojo<com.acme.Order>(id: Long))}. Each name
 * is that of the snapshot's class, without its package and "SerializerSnapshot".
 */
final class SnapshotOutline {
    private SnapshotOutline() {}

    static String of(TypeSerializerSnapshot<?> snapshot) throws ReflectiveOperationException {
        String name = snapshot.getClass().getSimpleName().replaceFirst("(?<=.)(Serializer)?Snapshot$", "");
        if (snapshot instanceof CompositeTypeSerializerSnapshot<?, ?> composite) {
            List<String> parts = new ArrayList<>();
            for (TypeSerializerSnapshot<?> nested : composite.getNestedSerializerSnapshots()) parts.add(of(nested));
            return name + bracketed(parts);
        }
        return switch (name) {
            case "Pojo" -> name + pojo(peek(snapshot, "snapshotData"));
            case "Kryo" -> name + className(peek(peek(snapshot, "snapshotData"), "typeClass"));
            case "Enum" -> name + className(peek(snapshot, "enumClass"));
            case "Avro" -> name + className(peek(snapshot, "runtimeType"));
            default -> name;
        };
    }

    /** Subclasses follow the fields. */
    private static String pojo(Object data) throws ReflectiveOperationException {
        List<String> parts = new ArrayList<>();
        var fields = snapshotsIn(data, "fieldSerializerSnapshots");
        var snapshots = fields.unwrapOptionals().values().iterator();
        for (String field : fields.keyNames()) parts.add(field + ": " + of(snapshots.next()));
        for (var subclass : snapshotsIn(data, "registeredSubclassSerializerSnapshots").unwrapOptionals().values()) {
            parts.add("registered " + of(subclass));
        }
        for (var subclass : snapshotsIn(data, "nonRegisteredSubclassSerializerSnapshots").unwrapOptionals().values()) {
            parts.add("subclass " + of(subclass));
        }
        return className(peek(data, "pojoClass")) + bracketed(parts);
    }

    @SuppressWarnings("unchecked")
    private static LinkedOptionalMap<?, TypeSerializerSnapshot<?>> snapshotsIn(Object data, String field)
            throws ReflectiveOperationException {
        return (LinkedOptionalMap<?, TypeSerializerSnapshot<?>>) peek(data, field);
    }

    private static String className(Object type) {
        return "<" + ((Class<?>) type).getName() + ">";
    }

    private static String bracketed(List<String> parts) {
        return "(" + String.join(", ", parts) + ")";
    }
}
