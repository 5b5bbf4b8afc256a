package reference.job;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Collection;
import java.util.Map;
import org.apache.flink.api.common.ExecutionConfig;
import org.apache.flink.api.common.state.BroadcastState;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.core.fs.CloseableRegistry;
import org.apache.flink.runtime.state.DefaultOperatorStateBackendBuilder;
import org.apache.flink.runtime.state.OperatorStateHandle;
import reference.state.Reflection;

/** Reads one subtask's operator and broadcast state, by restoring a backend from it. */
@SuppressWarnings("unchecked")
final class OperatorRecords {
    private OperatorRecords() {}

    static void read(Collection<OperatorStateHandle> handles, ClassLoader loader, Records records) throws Exception {
        var builder = new DefaultOperatorStateBackendBuilder(
                loader, new ExecutionConfig(), false, handles, new CloseableRegistry());
        try (var backend = builder.build()) {
            // The backend gives a state only for a descriptor, and so only to who knows its type.
            var lists = (Map<String, ListState<?>>) Reflection.peek(backend, "registeredOperatorStates");
            for (var state : lists.entrySet()) {
                ArrayNode found = records.of(state.getKey());
                for (Object element : state.getValue().get()) Records.putValue(found.addObject(), element);
            }
            var maps = (Map<String, BroadcastState<?, ?>>) Reflection.peek(backend, "registeredBroadcastStates");
            for (var state : maps.entrySet()) {
                ArrayNode found = records.of(state.getKey());
                for (var entry : state.getValue().entries()) {
                    Records.putValue(found.addObject().set("mapKey", Records.show(entry.getKey())), entry.getValue());
                }
            }
        }
    }
}
