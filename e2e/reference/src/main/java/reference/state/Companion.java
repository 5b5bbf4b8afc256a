package reference.state;

import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;

/**
 * A second state in the same operator, which a migration job has to take along. It has several
 * elements for each key, and keys that the first state lacks.
 */
final class Companion {
    private static final int KEYS = 100;

    private Companion() {}

    static void fill(AbstractStreamOperator<?> operator) throws Exception {
        ListState<Integer> state = open(operator);
        for (int key = 0; key < KEYS; key++) {
            operator.setCurrentKey(key);
            state.addAll(contentOf(key));
        }
    }

    static void verify(AbstractStreamOperator<?> operator) throws Exception {
        ListState<Integer> state = open(operator);
        for (int key = 0; key < KEYS; key++) {
            operator.setCurrentKey(key);
            List<Integer> found = new ArrayList<>();
            state.get().forEach(found::add);
            if (!found.equals(contentOf(key))) {
                throw new IllegalStateException("the companion state of key " + key + " holds " + found);
            }
        }
    }

    private static ListState<Integer> open(AbstractStreamOperator<?> operator) {
        return operator.getRuntimeContext().getListState(new ListStateDescriptor<>("companion", Types.INT));
    }

    private static List<Integer> contentOf(int key) {
        return List.of(key + 1, key, key);
    }
}
