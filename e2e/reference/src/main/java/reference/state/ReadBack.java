package reference.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.avro.generic.GenericContainer;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import reference.common.Json;

/** Reads each record from restored state, and writes it again with the serializer now in use. */
final class ReadBack implements StateOperator.Body {
    private final Role role;
    private final Written written;
    private final boolean withoutKryo;
    private final ObjectNode observed;
    private final ArrayNode records = Json.NODES.arrayNode();

    ReadBack(Role role, Written written, Layout newLayout, ObjectNode observed) {
        this.role = role;
        this.written = written;
        this.withoutKryo = written.layout().kryo().isEmpty() && newLayout.kryo().isEmpty();
        this.observed = observed;
    }

    ArrayNode records() {
        return records;
    }

    @Override
    public void run(AbstractStreamOperator<?> operator, Side side) throws Exception {
        Store store;
        try {
            store = Store.open(operator, role, side);
        } catch (NoSuchMethodException | NoSuchMethodError recorderDoesNotFitThisRelease) {
            throw recorderDoesNotFitThisRelease;
        } catch (Exception | LinkageError | VirtualMachineError e) {
            throw new JobFailure(JobFailure.Stage.FIRST_ACCESS, e);
        }
        for (int index = 0; index < written.bytes().size(); index++) {
            records.add(read(store, side, index));
        }
    }

    private ObjectNode read(Store store, Side side, int index) throws Exception {
        ObjectNode record = Json.NODES.objectNode();
        Object value;
        try {
            // The cast is the one that javac puts into a job's own code.
            value = side.javaType().getRawClass().cast(store.get(index));
        } catch (Exception | LinkageError | VirtualMachineError e) {
            noteError("record " + index, e);
            return record.put("error", true);
        }
        ValuePrinter printer = new ValuePrinter();
        record.set("after", show(printer, value, side));
        if (!withoutKryo) return record;

        TypeSerializer<Object> serializer = store.serializerInUse();
        String bytesAfter;
        try {
            bytesAfter = Serializers.hex(serializer, value);
        } catch (RuntimeException e) {
            noteError("record " + index + ", written again", e);
            bytesAfter = null;
        }
        noteOldSchema(value, serializer, bytesAfter, side);
        if (bytesAfter != null && written.bytes().get(index) != null && printer.sawOneEncoding()) {
            record.put("bytesBefore", written.bytes().get(index)).put("bytesAfter", bytesAfter);
        }
        return record;
    }

    /** Kryo can misread bytes into objects that have no JSON form. */
    private JsonNode show(ValuePrinter printer, Object value, Side side) throws Exception {
        try {
            return printer.show(value, side.javaType());
        } catch (RuntimeException | StackOverflowError e) {
            if (withoutKryo) throw e;
            return Json.NODES.textNode("(misread into an object that cannot be shown)");
        }
    }

    /** Notes a GenericRecord that still has the old schema, and what writing it again makes of it. */
    private void noteOldSchema(Object value, TypeSerializer<Object> serializer, String bytes, Side side)
            throws Exception {
        if (side.genericSchema() == null || side.genericSchema().equals(((GenericContainer) value).getSchema())) return;
        observed.put("readWith", "the old schema");
        if (bytes == null) return;
        Object reread = Serializers.fromHex(serializer, bytes);
        observed.withArrayProperty("afterNextWrite").add(new ValuePrinter().show(reread, side.javaType()));
    }

    private void noteError(String place, Throwable error) {
        observed.withArrayProperty("recordErrors").add(place + ": " + JobFailure.describe(error));
    }
}
