package reference.state;

import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.apache.flink.api.common.functions.AggregateFunction;
import org.apache.flink.api.common.state.AggregatingStateDescriptor;
import org.apache.flink.api.common.state.AppendingState;
import org.apache.flink.api.common.state.BroadcastState;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.state.MapState;
import org.apache.flink.api.common.state.MapStateDescriptor;
import org.apache.flink.api.common.state.ReducingStateDescriptor;
import org.apache.flink.api.common.state.StateDescriptor;
import org.apache.flink.api.common.state.StateTtlConfig;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.base.ListSerializer;
import org.apache.flink.api.common.typeutils.base.MapSerializer;
import org.apache.flink.runtime.state.HeapBroadcastState;
import org.apache.flink.runtime.state.KeyedStateBackend;
import org.apache.flink.runtime.state.PartitionableListState;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.runtime.state.VoidNamespaceSerializer;
import org.apache.flink.runtime.state.internal.InternalKvState;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;

/**
 * The state of one role inside a running operator. Record i is kept under stream key i, so that
 * each can fail to be read on its own; a record that is itself the key keeps i as its value.
 */
@SuppressWarnings({"unchecked", "rawtypes"})
final class Store {
    static final String NAME = "state";

    private final AbstractStreamOperator<?> operator;
    private final Role role;
    private final boolean ttl;
    private final StateDescriptor descriptor;
    private final Object state;

    /** The first access, which is when Flink compares serializers and RocksDB migrates. */
    static Store open(AbstractStreamOperator<?> operator, Role role, Side side) throws Exception {
        return new Store(operator, role, side);
    }

    private Store(AbstractStreamOperator<?> operator, Role role, Side side) throws Exception {
        this.operator = operator;
        this.role = role;
        this.ttl = side.ttl();
        TypeInformation<Object> type = side.typeInfo();
        descriptor = switch (role) {
            case VALUE -> new ValueStateDescriptor<>(NAME, type);
            case KEY -> new ValueStateDescriptor<>(NAME, Types.INT);
            case LIST, OPERATOR_LIST -> new ListStateDescriptor<>(NAME, type);
            case MAP_VALUE, BROADCAST_VALUE -> new MapStateDescriptor<>(NAME, Types.INT, type);
            case MAP_KEY -> new MapStateDescriptor<>(NAME, type, Types.INT);
            case REDUCING -> new ReducingStateDescriptor<>(NAME, (earlier, later) -> later, type);
            case AGGREGATING -> new AggregatingStateDescriptor<>(NAME, new KeepLast(), type);
        };
        if (ttl) descriptor.enableTimeToLive(oneYear());
        state = register();
    }

    private Object register() throws Exception {
        var context = operator.getRuntimeContext();
        return switch (role) {
            case VALUE, KEY -> context.getState((ValueStateDescriptor) descriptor);
            case LIST -> context.getListState((ListStateDescriptor) descriptor);
            case MAP_VALUE, MAP_KEY -> context.getMapState((MapStateDescriptor) descriptor);
            case REDUCING -> context.getReducingState((ReducingStateDescriptor) descriptor);
            case AGGREGATING -> context.getAggregatingState((AggregatingStateDescriptor) descriptor);
            case OPERATOR_LIST -> operator.getOperatorStateBackend().getListState((ListStateDescriptor) descriptor);
            case BROADCAST_VALUE ->
                    operator.getOperatorStateBackend().getBroadcastState((MapStateDescriptor) descriptor);
        };
    }

    void put(int index, Object record) throws Exception {
        operator.setCurrentKey(role == Role.KEY ? record : index);
        switch (role) {
            case VALUE -> ((ValueState) state).update(record);
            case KEY -> ((ValueState) state).update(index);
            case LIST, OPERATOR_LIST, REDUCING, AGGREGATING -> ((AppendingState) state).add(record);
            case MAP_VALUE -> ((MapState) state).put(index, record);
            case MAP_KEY -> ((MapState) state).put(record, index);
            case BROADCAST_VALUE -> ((BroadcastState) state).put(index, record);
        }
    }

    Object get(int index) throws Exception {
        if (role != Role.KEY) operator.setCurrentKey(index);
        return switch (role) {
            case VALUE -> ((ValueState) state).value();
            case KEY -> keyOf(index);
            case LIST -> ((ListState<Object>) state).get().iterator().next();
            case OPERATOR_LIST -> ((List<Object>) ((ListState<Object>) state).get()).get(index);
            case REDUCING, AGGREGATING -> ((AppendingState) state).get();
            case MAP_VALUE -> ((MapState) state).get(index);
            case MAP_KEY -> ((MapState<Object, Object>) state).keys().iterator().next();
            case BROADCAST_VALUE -> ((BroadcastState) state).get(index);
        };
    }

    private Object keyOf(int index) throws Exception {
        try (var keys = operator.getKeyedStateBackend().getKeys(NAME, VoidNamespace.INSTANCE)) {
            for (Object key : keys.toList()) {
                operator.setCurrentKey(key);
                if (Objects.equals(((ValueState) state).value(), index)) return key;
            }
        }
        throw new NoSuchElementException("no restored key leads to this record's state");
    }

    /** The serializer that the backend now writes the type with, reconfigured or not. */
    TypeSerializer<Object> serializerInUse() throws Exception {
        KeyedStateBackend<Object> backend = operator.getKeyedStateBackend();
        if (role == Role.KEY) return backend.getKeySerializer();
        if (role == Role.OPERATOR_LIST) {
            return ((PartitionableListState) state).getStateMetaInfo().getPartitionStateSerializer();
        }
        if (role == Role.BROADCAST_VALUE) return ((HeapBroadcastState) state).getStateMetaInfo().getValueSerializer();
        Object internal =
                backend.getPartitionedState(VoidNamespace.INSTANCE, VoidNamespaceSerializer.INSTANCE, descriptor);
        if (ttl) internal = Reflection.peek(internal, "original");
        TypeSerializer serializer = bare(((InternalKvState) internal).getValueSerializer());
        if (role == Role.MAP_KEY) return ((MapSerializer) serializer).getKeySerializer();
        if (role == Role.MAP_VALUE) serializer = bare(((MapSerializer) serializer).getValueSerializer());
        if (role == Role.LIST) serializer = bare(((ListSerializer) serializer).getElementSerializer());
        if (!ttl) return serializer;
        return ((TypeSerializer[]) Reflection.peek(serializer, "fieldSerializers"))[1];
    }

    /** Flink 2 may wrap a serializer to allow TTL to be switched; the wrapper adds no bytes. */
    private static TypeSerializer bare(TypeSerializer serializer) throws ReflectiveOperationException {
        boolean wrapped = serializer.getClass().getSimpleName().startsWith("TtlAware");
        return wrapped ? bare((TypeSerializer) Reflection.peek(serializer, "typeSerializer")) : serializer;
    }

    /** Up to 1.18 the builder takes Flink's own Time class, from 2.0 only a Duration. */
    private static StateTtlConfig oneYear() throws ReflectiveOperationException {
        Class<?> unit = Duration.class;
        Object year = Duration.ofDays(365);
        Method factory;
        try {
            factory = StateTtlConfig.class.getMethod("newBuilder", unit);
        } catch (NoSuchMethodException e) {
            unit = Class.forName("org.apache.flink.api.common.time.Time");
            year = unit.getMethod("days", long.class).invoke(null, 365L);
            factory = StateTtlConfig.class.getMethod("newBuilder", unit);
        }
        return ((StateTtlConfig.Builder) factory.invoke(null, year)).build();
    }

    private static final class KeepLast implements AggregateFunction<Object, Object, Object> {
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
