package migration;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.functions.AggregateFunction;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.api.common.state.AggregatingStateDescriptor;
import org.apache.flink.api.common.state.AppendingState;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.state.MapState;
import org.apache.flink.api.common.state.MapStateDescriptor;
import org.apache.flink.api.common.state.ReducingStateDescriptor;
import org.apache.flink.api.common.state.State;
import org.apache.flink.api.common.state.StateDescriptor;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.TypeInformation;

/** A keyed state of any kind, whose content for one key is read and written whole. */
@SuppressWarnings({"unchecked", "rawtypes"})
final class KeyedState {
    private final StateDescriptor descriptor;
    private State state;

    private KeyedState(StateDescriptor descriptor) {
        this.descriptor = descriptor;
    }

    static KeyedState value(String name, TypeInformation<?> type) {
        return new KeyedState(new ValueStateDescriptor(name, type));
    }

    static KeyedState list(String name, TypeInformation<?> element) {
        return new KeyedState(new ListStateDescriptor(name, element));
    }

    static KeyedState map(String name, TypeInformation<?> key, TypeInformation<?> value) {
        return new KeyedState(new MapStateDescriptor(name, key, value));
    }

    /** A savepoint holds the result and not the function, so one that keeps the result will do. */
    static KeyedState reducing(String name, TypeInformation<?> type) {
        return new KeyedState(new ReducingStateDescriptor(name, (earlier, later) -> later, type));
    }

    static KeyedState aggregating(String name, TypeInformation<?> accumulator) {
        return new KeyedState(new AggregatingStateDescriptor(name, new KeepLast(), accumulator));
    }

    KeyedState withTtl(Duration ttl) {
        descriptor.enableTimeToLive(FlinkSettings.ttl(ttl));
        return this;
    }

    /** For writing state that has a TTL. A savepoint holds each entry's time, not the duration. */
    KeyedState withTimestamps() {
        return withTtl(Duration.ofDays(365));
    }

    String name() {
        return descriptor.getName();
    }

    void open(RuntimeContext context) {
        switch (descriptor.getType()) {
            case VALUE:
                state = context.getState((ValueStateDescriptor) descriptor);
                break;
            case LIST:
                state = context.getListState((ListStateDescriptor) descriptor);
                break;
            case MAP:
                state = context.getMapState((MapStateDescriptor) descriptor);
                break;
            case REDUCING:
                state = context.getReducingState((ReducingStateDescriptor) descriptor);
                break;
            default:
                state = context.getAggregatingState((AggregatingStateDescriptor) descriptor);
        }
    }

    /** What the current key holds: one value, a List or a Map. Null if it holds nothing. */
    Object read() throws Exception {
        if (state instanceof ValueState) {
            return ((ValueState) state).value();
        }
        if (state instanceof ListState) {
            List<Object> items = new ArrayList<>();
            ((ListState<Object>) state).get().forEach(items::add);
            return items.isEmpty() ? null : items;
        }
        if (state instanceof MapState) {
            Map<Object, Object> entries = new LinkedHashMap<>();
            for (Map.Entry<Object, Object> entry : ((MapState<Object, Object>) state).entries()) {
                entries.put(entry.getKey(), entry.getValue());
            }
            return entries.isEmpty() ? null : entries;
        }
        return ((AppendingState) state).get();
    }

    /** Replaces what the current key holds. Null leaves it empty. */
    void write(Object content) throws Exception {
        state.clear();
        if (content == null) {
            return;
        }
        if (state instanceof ValueState) {
            ((ValueState) state).update(content);
        } else if (state instanceof ListState) {
            ((ListState) state).addAll((List) content);
        } else if (state instanceof MapState) {
            writeEntries((MapState<Object, Object>) state, (Map<Object, Object>) content);
        } else {
            ((AppendingState) state).add(content);
        }
    }

    /** RocksDB tells keys apart by their bytes, so it can see one where equals() saw two. */
    private void writeEntries(MapState<Object, Object> map, Map<Object, Object> entries)
            throws Exception {
        for (Map.Entry<Object, Object> entry : entries.entrySet()) {
            if (map.contains(entry.getKey())) {
                throw new IllegalStateException(
                        "Two keys of " + name() + " became one: " + entry.getKey());
            }
            map.put(entry.getKey(), entry.getValue());
        }
    }

    private static final class KeepLast implements AggregateFunction<Object, Object, Object> {
        private static final long serialVersionUID = 1L;

        @Override
        public Object createAccumulator() {
            return null;
        }

        @Override
        public Object add(Object value, Object accumulator) {
            return value;
        }

        @Override
        public Object getResult(Object accumulator) {
            return accumulator;
        }

        @Override
        public Object merge(Object earlier, Object later) {
            return later;
        }
    }
}
