package reference.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import org.apache.flink.runtime.state.ttl.TtlValue;
import reference.state.ValuePrinter;

/** Where the records of one operator's states are put, as JSON. */
record Records(Collection<ObjectNode> states) {
    /** The state's list of records, which this starts if need be. */
    ArrayNode of(String name) {
        return states.stream()
                .filter(state -> state.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .withArrayProperty("records");
    }

    static void putValue(ObjectNode record, Object value) throws Exception {
        if (value instanceof TtlValue<?> stamped) {
            record.put("ttlStamp", stamped.getLastAccessTimestamp()).set("value", show(stamped.getUserValue()));
        } else {
            record.set("value", show(value));
        }
    }

    static JsonNode show(Object value) throws Exception {
        return new ValuePrinter().show(value);
    }
}
