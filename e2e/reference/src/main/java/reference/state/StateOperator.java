package reference.state;

import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/** The operator that owns the state. All it does is call back into the recorder when it opens. */
final class StateOperator extends AbstractStreamOperator<Long> implements OneInputStreamOperator<Long, Long> {
    /** Runs on the task's thread, with the side as the job's own class loader sees it. */
    interface Body {
        void run(AbstractStreamOperator<?> operator, Side side) throws Exception;
    }

    /** Flink runs a serialized copy of the operator, so the callback waits here under a token. */
    private static final Map<UUID, Consumer<StateOperator>> CALLBACKS = new ConcurrentHashMap<>();

    private final UUID token = UUID.randomUUID();

    StateOperator(Consumer<StateOperator> onOpen) {
        CALLBACKS.put(token, onOpen);
    }

    @Override
    public void open() {
        CALLBACKS.remove(token).accept(this);
    }

    @Override
    public void processElement(StreamRecord<Long> element) {}
}
