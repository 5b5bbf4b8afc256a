package reference.job;

import static org.apache.flink.runtime.state.CompositeKeySerializationUtils.computeRequiredBytesInKeyGroupPrefix;
import static org.apache.flink.runtime.state.CompositeKeySerializationUtils.isAmbiguousKeyPossible;
import static org.apache.flink.runtime.state.CompositeKeySerializationUtils.readKey;
import static org.apache.flink.runtime.state.CompositeKeySerializationUtils.readNamespace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.base.ListSerializer;
import org.apache.flink.api.common.typeutils.base.MapSerializer;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.runtime.state.KeyedBackendSerializationProxy;
import org.apache.flink.runtime.state.KeyedStateHandle;
import org.apache.flink.runtime.state.ListDelimitedSerializer;
import org.apache.flink.runtime.state.StateSerializerProvider;
import org.apache.flink.runtime.state.StreamStateHandle;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.runtime.state.metainfo.StateMetaInfoSnapshot;
import org.apache.flink.runtime.state.metainfo.StateMetaInfoSnapshot.CommonOptionsKeys;
import org.apache.flink.runtime.state.metainfo.StateMetaInfoSnapshot.CommonSerializerKeys;
import org.apache.flink.runtime.state.restore.FullSnapshotRestoreOperation;
import org.apache.flink.runtime.state.restore.KeyGroupEntry;
import org.apache.flink.streaming.api.operators.InternalTimer;
import org.apache.flink.streaming.api.windowing.windows.GlobalWindow;
import org.apache.flink.streaming.api.windowing.windows.TimeWindow;

/**
 * Reads one subtask's keyed state from a canonical savepoint, in the order of the file. Each element
 * of a list, each entry of a map and each timer is a record.
 */
record KeyedRecords(ClassLoader loader, int maxParallelism, Records records) {
    void read(KeyedStateHandle handle) throws Exception {
        var header = new KeyedBackendSerializationProxy<>(loader);
        SavepointContents.read((StreamStateHandle) handle, header);
        TypeSerializer<Object> keys = header.getKeySerializerSnapshot().restoreSerializer();
        List<StateMetaInfoSnapshot> states = header.getStateMetaInfoSnapshots();
        List<ArrayNode> found = states.stream().map(state -> records.of(state.getName())).toList();

        var restore = new FullSnapshotRestoreOperation<>(handle.getKeyGroupRange(), loader, List.of(handle),
                StateSerializerProvider.fromNewRegisteredSerializer(keys));
        try (var files = restore.restore(); var groups = files.next().getRestoredKeyGroups()) {
            while (groups.hasNext()) {
                try (var entries = groups.next().getKeyGroupEntries()) {
                    while (entries.hasNext()) {
                        KeyGroupEntry entry = entries.next();
                        readEntry(entry, keys, states.get(entry.getKvStateId()), found.get(entry.getKvStateId()));
                    }
                }
            }
        }
    }

    private void readEntry(KeyGroupEntry entry, TypeSerializer<?> keys, StateMetaInfoSnapshot state, ArrayNode found)
            throws Exception {
        var keyBytes = new DataInputDeserializer(entry.getKey());
        keyBytes.skipBytesToRead(computeRequiredBytesInKeyGroupPrefix(maxParallelism));
        TypeSerializer<?> values = serializer(state, CommonSerializerKeys.VALUE_SERIALIZER);
        String kind = state.getOption(CommonOptionsKeys.KEYED_STATE_TYPE);
        if (kind == null) {
            var timer = (InternalTimer<?, ?>) values.deserialize(keyBytes);
            addRecord(found, timer.getKey(), timer.getNamespace()).put("timestamp", timer.getTimestamp());
            return;
        }

        TypeSerializer<?> namespaces = serializer(state, CommonSerializerKeys.NAMESPACE_SERIALIZER);
        boolean ambiguous = isAmbiguousKeyPossible(keys, namespaces);
        Object key = readKey(keys, keyBytes, ambiguous);
        Object namespace = readNamespace(namespaces, keyBytes, ambiguous);
        var valueBytes = new DataInputDeserializer(entry.getValue());
        switch (kind) {
            case "LIST" -> {
                TypeSerializer<?> elements = ((ListSerializer<?>) values).getElementSerializer();
                for (Object element : new ListDelimitedSerializer().deserializeList(entry.getValue(), elements)) {
                    Records.putValue(addRecord(found, key, namespace), element, elements);
                }
            }
            case "MAP" -> {
                var map = (MapSerializer<?, ?>) values;
                ObjectNode record = addRecord(found, key, namespace);
                record.set("mapKey", Records.show(map.getKeySerializer().deserialize(keyBytes)));
                boolean isNull = valueBytes.readBoolean();
                Object value = isNull ? null : map.getValueSerializer().deserialize(valueBytes);
                Records.putValue(record, value, map.getValueSerializer());
            }
            default -> Records.putValue(addRecord(found, key, namespace), values.deserialize(valueBytes), values);
        }
    }

    private static ObjectNode addRecord(ArrayNode found, Object key, Object namespace) throws Exception {
        ObjectNode record = found.addObject().set("key", Records.show(key));
        if (namespace instanceof TimeWindow window) {
            record.putObject("window").put("start", window.getStart()).put("end", window.getEnd());
        } else if (namespace instanceof GlobalWindow) {
            record.put("window", "global");
        } else if (!(namespace instanceof VoidNamespace)) {
            record.set("namespace", Records.show(namespace));
        }
        return record;
    }

    private static TypeSerializer<?> serializer(StateMetaInfoSnapshot state, CommonSerializerKeys key) {
        return state.getTypeSerializerSnapshot(key).restoreSerializer();
    }
}
