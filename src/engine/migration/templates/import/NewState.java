package migration;

import java.util.function.BinaryOperator;
import java.util.function.Function;

/** A state of the new job, and where its content comes from. */
final class NewState {
    final KeyedState state;
    private final String oldName;
    private final Function<Object, ?> convert;
    private BinaryOperator<Object> merge = Values::unexpectedMerge;

    NewState(String oldName, KeyedState state, Function<Object, ?> convert) {
        this.oldName = oldName;
        this.state = state;
        this.convert = convert;
    }

    /** Says what to keep when two old keys become one new key. */
    @SuppressWarnings("unchecked")
    <T> NewState mergedBy(BinaryOperator<T> decision) {
        merge = (BinaryOperator<Object>) decision;
        return this;
    }

    /** This state's part of an old key, converted. Null if it has none. */
    Object convert(ExportedKey old) {
        return old.states.containsKey(oldName) ? convert.apply(old.states.get(oldName)) : null;
    }

    /** Stores this state's part of an old key under the current new key. */
    void add(ExportedKey old) throws Exception {
        Object content = convert(old);
        if (content == null) {
            return;
        }
        Object earlier = state.read();
        state.write(earlier == null ? content : merge.apply(earlier, content));
    }
}
