package reference.common;

import static reference.common.Json.NODES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericFixed;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;

/** Avro's generic values, to and from its JSON and binary encodings. */
public final class AvroValues {
    private AvroValues() {}

    public static Object fromJson(Schema schema, String json) throws IOException {
        return new GenericDatumReader<>(schema).read(null, DecoderFactory.get().jsonDecoder(schema, json));
    }

    public static byte[] encode(DatumWriter<Object> writer, Object datum) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writer.write(datum, EncoderFactory.get().directBinaryEncoder(out, null));
        return out.toByteArray();
    }

    public static Object decode(DatumReader<Object> reader, byte[] bytes) throws IOException {
        return reader.read(null, DecoderFactory.get().binaryDecoder(bytes, null));
    }

    /** False once a map has two entries, as their order in the bytes is that of a HashMap. */
    public static boolean hasOneEncoding(Object datum) {
        if (datum instanceof Map<?, ?> map) return map.size() <= 1 && hasOneEncoding(map.values());
        if (datum instanceof Collection<?> items) return items.stream().allMatch(AvroValues::hasOneEncoding);
        if (datum instanceof IndexedRecord record) {
            return record.getSchema().getFields().stream().allMatch(field -> hasOneEncoding(record.get(field.pos())));
        }
        return true;
    }

    /** Avro's JSON encoding: unions wrapped, logical types raw, bytes as Latin-1 text. */
    public static JsonNode toJson(Schema schema, Object datum) {
        return switch (schema.getType()) {
            case NULL -> NODES.nullNode();
            case BOOLEAN -> NODES.booleanNode((Boolean) datum);
            case INT, LONG -> NODES.numberNode(((Number) datum).longValue());
            case FLOAT -> Json.number(((Number) datum).floatValue());
            case DOUBLE -> Json.number(((Number) datum).doubleValue());
            case STRING, ENUM -> NODES.textNode(datum.toString());
            case BYTES -> latin1(((ByteBuffer) datum).duplicate());
            case FIXED -> latin1(ByteBuffer.wrap(((GenericFixed) datum).bytes()));
            case ARRAY -> arrayToJson(schema.getElementType(), (Collection<?>) datum);
            case MAP -> mapToJson(schema.getValueType(), (Map<?, ?>) datum);
            case RECORD -> recordToJson(schema, (IndexedRecord) datum);
            case UNION -> unionToJson(schema, datum);
        };
    }

    private static JsonNode arrayToJson(Schema itemSchema, Collection<?> items) {
        ArrayNode array = NODES.arrayNode();
        items.forEach(item -> array.add(toJson(itemSchema, item)));
        return array;
    }

    private static JsonNode mapToJson(Schema valueSchema, Map<?, ?> map) {
        Map<String, JsonNode> sorted = new TreeMap<>();
        map.forEach((key, value) -> sorted.put(key.toString(), toJson(valueSchema, value)));
        return NODES.objectNode().setAll(sorted);
    }

    private static JsonNode recordToJson(Schema schema, IndexedRecord record) {
        ObjectNode fields = NODES.objectNode();
        for (Schema.Field field : schema.getFields()) {
            fields.set(field.name(), toJson(field.schema(), record.get(field.pos())));
        }
        return fields;
    }

    private static JsonNode unionToJson(Schema union, Object datum) {
        Schema branch = union.getTypes().get(GenericData.get().resolveUnion(union, datum));
        if (datum == null) return NODES.nullNode();
        return NODES.objectNode().set(branch.getFullName(), toJson(branch, datum));
    }

    private static JsonNode latin1(ByteBuffer bytes) {
        return NODES.textNode(StandardCharsets.ISO_8859_1.decode(bytes).toString());
    }
}
