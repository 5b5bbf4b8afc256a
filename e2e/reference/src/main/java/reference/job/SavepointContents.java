package reference.job;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.flink.core.io.IOReadableWritable;
import org.apache.flink.core.memory.DataInputViewStreamWrapper;
import org.apache.flink.runtime.checkpoint.Checkpoints;
import org.apache.flink.runtime.checkpoint.OperatorState;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.runtime.state.IncrementalRemoteKeyedStateHandle;
import org.apache.flink.runtime.state.KeyedBackendSerializationProxy;
import org.apache.flink.runtime.state.KeyedStateHandle;
import org.apache.flink.runtime.state.OperatorBackendSerializationProxy;
import org.apache.flink.runtime.state.OperatorStateHandle;
import org.apache.flink.runtime.state.SavepointKeyedStateHandle;
import org.apache.flink.runtime.state.StreamStateHandle;
import org.apache.flink.runtime.state.metainfo.StateMetaInfoSnapshot;
import org.apache.flink.runtime.state.metainfo.StateMetaInfoSnapshot.CommonOptionsKeys;
import org.apache.flink.runtime.state.metainfo.StateMetaInfoSnapshot.CommonSerializerKeys;
import reference.common.Json;
import reference.state.Reflection;

/** The operators and states in a job's savepoint, as Flink's own classes read them. */
record SavepointContents(Job job) {
    /** The graph's operators, each with what the savepoint holds for it. */
    ArrayNode operators(String savepoint, Graph graph) throws Exception {
        Map<String, ObjectNode> operators = graph.operatorsById();
        for (OperatorState stored : load(savepoint)) {
            ObjectNode operator = operators.get(stored.getOperatorID().toHexString());
            operator.put("parallelism", stored.getParallelism()).put("maxParallelism", stored.getMaxParallelism());
            if (stored.getCoordinatorState() != null) operator.put("coordinatorState", true);
            if (stored.isFullyFinished()) operator.put("finished", true);
            Map<String, ObjectNode> states = new TreeMap<>();
            for (OperatorSubtaskState task : stored.getStates()) {
                for (KeyedStateHandle handle : task.getManagedKeyedState()) addKeyedStates(handle, states);
                for (OperatorStateHandle handle : operatorHandles(task)) addOperatorStates(handle, states);
                if (task.getRawKeyedState().hasState()) operator.put("rawKeyedState", true);
                if (task.getInputChannelState().hasState() || task.getResultSubpartitionState().hasState()) {
                    operator.put("inFlightData", true);
                }
            }
            operator.putArray("states").addAll(states.values());
            if (job.has("records")) addRecords(stored, states.values());
        }
        return Json.NODES.arrayNode().addAll(operators.values());
    }

    private void addRecords(OperatorState stored, Collection<ObjectNode> states) throws Exception {
        Records records = new Records(states);
        for (OperatorSubtaskState task : stored.getStates()) {
            for (KeyedStateHandle handle : task.getManagedKeyedState()) {
                // Native files have other layouts.
                if (!(handle instanceof SavepointKeyedStateHandle)) continue;
                new KeyedRecords(job.loader(), stored.getMaxParallelism(), records).read(handle);
            }
            OperatorRecords.read(operatorHandles(task), job.loader(), records);
        }
    }

    /** Where files are merged, an operator without state has a handle too, which cannot be opened. */
    private static List<OperatorStateHandle> operatorHandles(OperatorSubtaskState task) {
        return task.getManagedOperatorState().stream()
                .filter(handle -> !handle.getStateNameToPartitionOffsets().isEmpty())
                .toList();
    }

    private Collection<OperatorState> load(String savepoint) throws IOException {
        Path metadata = Path.of(URI.create(savepoint)).resolve("_metadata");
        try (var in = new DataInputStream(Files.newInputStream(metadata))) {
            return Checkpoints.loadCheckpointMetadata(in, job.loader(), savepoint).getOperatorStates();
        }
    }

    private void addKeyedStates(KeyedStateHandle handle, Map<String, ObjectNode> states) throws Exception {
        var header = new KeyedBackendSerializationProxy<>(job.loader());
        // The getter of RocksDB's own header was renamed between releases; its field was not.
        Object file = handle instanceof IncrementalRemoteKeyedStateHandle ? Reflection.peek(handle, "metaStateHandle") : handle;
        read((StreamStateHandle) file, header);
        for (StateMetaInfoSnapshot info : header.getStateMetaInfoSnapshots()) {
            String type = info.getOption(CommonOptionsKeys.KEYED_STATE_TYPE);
            ObjectNode state = stateOf(states, info, type == null ? "timers" : type.toLowerCase(Locale.ROOT));
            state.put("key", SnapshotOutline.of(header.getKeySerializerSnapshot()));
            outline(state, "namespace", info, CommonSerializerKeys.NAMESPACE_SERIALIZER);
            outline(state, "value", info, CommonSerializerKeys.VALUE_SERIALIZER);
        }
    }

    private void addOperatorStates(OperatorStateHandle handle, Map<String, ObjectNode> states) throws Exception {
        var header = new OperatorBackendSerializationProxy(job.loader());
        read(handle, header);
        for (StateMetaInfoSnapshot info : header.getOperatorStateMetaInfoSnapshots()) {
            boolean isUnion = info.getOption(CommonOptionsKeys.OPERATOR_STATE_DISTRIBUTION_MODE).equals("UNION");
            ObjectNode state = stateOf(states, info, isUnion ? "union-list" : "operator-list");
            outline(state, "value", info, CommonSerializerKeys.VALUE_SERIALIZER);
        }
        for (StateMetaInfoSnapshot info : header.getBroadcastStateMetaInfoSnapshots()) {
            ObjectNode state = stateOf(states, info, "broadcast");
            outline(state, "key", info, CommonSerializerKeys.KEY_SERIALIZER);
            outline(state, "value", info, CommonSerializerKeys.VALUE_SERIALIZER);
        }
    }

    /** Each subtask lists the operator's states again. */
    private static ObjectNode stateOf(Map<String, ObjectNode> states, StateMetaInfoSnapshot info, String kind) {
        return states.computeIfAbsent(info.getName() + " " + kind,
                unused -> Json.NODES.objectNode().put("name", info.getName()).put("kind", kind));
    }

    private static void outline(ObjectNode state, String part, StateMetaInfoSnapshot info, CommonSerializerKeys key)
            throws ReflectiveOperationException {
        var snapshot = info.getTypeSerializerSnapshot(key);
        if (snapshot != null) state.put(part, SnapshotOutline.of(snapshot));
    }

    static void read(StreamStateHandle handle, IOReadableWritable header) throws IOException {
        try (InputStream in = handle.openInputStream()) {
            header.read(new DataInputViewStreamWrapper(in));
        }
    }
}
