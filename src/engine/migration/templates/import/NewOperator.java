package migration;

import java.util.List;
import java.util.function.Function;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.state.api.OperatorIdentifier;

/** A keyed operator, as the new job declares it, and where its keys come from. */
final class NewOperator {
    final OperatorIdentifier oldId;
    final OperatorIdentifier id;
    final TypeInformation<?> keyType;
    final Function<Object, ?> convertKey;
    final List<NewState> states;

    NewOperator(
            OperatorIdentifier oldId,
            OperatorIdentifier id,
            TypeInformation<?> keyType,
            Function<Object, ?> convertKey,
            NewState... states) {
        this.oldId = oldId;
        this.id = id;
        this.keyType = keyType;
        this.convertKey = convertKey;
        this.states = List.of(states);
    }
}
