package reference.state;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.io.IOReadableWritable;
import org.apache.flink.core.memory.DataInputViewStreamWrapper;
import org.apache.flink.runtime.checkpoint.Checkpoints;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.runtime.state.KeyedBackendSerializationProxy;
import org.apache.flink.runtime.state.OperatorBackendSerializationProxy;
import org.apache.flink.runtime.state.StreamStateHandle;
import org.apache.flink.runtime.state.metainfo.StateMetaInfoSnapshot;
import org.apache.flink.runtime.state.metainfo.StateMetaInfoSnapshot.CommonSerializerKeys;

/** Finds the snapshot of the state's serializer in a savepoint's files. */
final class SavepointReader {
    private SavepointReader() {}

    static TypeSerializerSnapshot<?> serializerSnapshot(String savepoint, Role role, ClassLoader loader)
            throws IOException {
        OperatorSubtaskState task = owningTask(savepoint, role, loader);
        if (role.keyed()) {
            var header = new KeyedBackendSerializationProxy<>(loader);
            read((StreamStateHandle) task.getManagedKeyedState().iterator().next(), header);
            if (role == Role.KEY) return header.getKeySerializerSnapshot();
            return valueSerializer(header.getStateMetaInfoSnapshots());
        }
        var header = new OperatorBackendSerializationProxy(loader);
        read(task.getManagedOperatorState().iterator().next(), header);
        var states = role == Role.OPERATOR_LIST
                ? header.getOperatorStateMetaInfoSnapshots()
                : header.getBroadcastStateMetaInfoSnapshots();
        return valueSerializer(states);
    }

    private static TypeSerializerSnapshot<?> valueSerializer(List<StateMetaInfoSnapshot> states) {
        return states.stream()
                .filter(state -> state.getName().equals(Store.NAME))
                .findFirst()
                .orElseThrow()
                .getTypeSerializerSnapshot(CommonSerializerKeys.VALUE_SERIALIZER);
    }

    private static OperatorSubtaskState owningTask(String savepoint, Role role, ClassLoader loader) throws IOException {
        Path metadata = Path.of(URI.create(savepoint)).resolve("_metadata");
        try (var in = new DataInputStream(Files.newInputStream(metadata))) {
            return Checkpoints.loadCheckpointMetadata(in, loader, savepoint).getOperatorStates().stream()
                    .flatMap(operator -> operator.getStates().stream())
                    .filter(task -> role.keyed() ? task.getManagedKeyedState().hasState() : holdsOurs(task))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static boolean holdsOurs(OperatorSubtaskState state) {
        return state.getManagedOperatorState().stream()
                .anyMatch(handle -> handle.getStateNameToPartitionOffsets().containsKey(Store.NAME));
    }

    private static void read(StreamStateHandle handle, IOReadableWritable header) throws IOException {
        try (InputStream in = handle.openInputStream()) {
            header.read(new DataInputViewStreamWrapper(in));
        }
    }
}
