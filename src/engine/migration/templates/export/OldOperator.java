package migration;

import java.util.List;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.state.api.OperatorIdentifier;

/** A keyed operator, as the old job declared it. */
final class OldOperator {
    final OperatorIdentifier id;
    final TypeInformation<?> keyType;
    final List<KeyedState> states;

    OldOperator(OperatorIdentifier id, TypeInformation<?> keyType, KeyedState... states) {
        this.id = id;
        this.keyType = keyType;
        this.states = List.of(states);
    }

    /** The accumulator that counts the keys for which a state holds something. */
    String counterOf(KeyedState state) {
        return id.getOperatorId() + "/" + state.name();
    }
}
