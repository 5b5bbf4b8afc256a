package reference.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.java.typeutils.runtime.PojoSerializer;
import org.apache.flink.runtime.state.ttl.TtlValue;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import reference.state.Reflection;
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
        } else if (value instanceof StreamRecord<?> element) {
            if (element.hasTimestamp()) record.put("timestamp", element.getTimestamp());
            record.set("value", show(element.getValue()));
        } else {
            record.set("value", show(value));
        }
    }

    /** A POJO's serializer knows the declared class, so that a subclass can be named. */
    static void putValue(ObjectNode record, Object value, TypeSerializer<?> serializer) throws Exception {
        if (serializer instanceof PojoSerializer) {
            Class<?> declared = (Class<?>) Reflection.peek(serializer, "clazz");
            record.set("value", new ValuePrinter().show(value, Reflection.typeOf(declared)));
        } else {
            putValue(record, value);
        }
    }

    static JsonNode show(Object value) throws Exception {
        return new ValuePrinter().show(value);
    }
}
