package reference.state;

import static reference.common.Json.NODES;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.flink.api.java.tuple.Tuple;
import org.apache.flink.types.Either;
import org.apache.flink.types.Row;
import reference.common.AvroValues;
import reference.common.Json;

/** Turns one Java value into JSON, by reflection on fields alone. */
public final class ValuePrinter {
    private boolean oneEncoding = true;

    /** False once a map or set with several entries was shown; its byte order is not specified. */
    boolean sawOneEncoding() {
        return oneEncoding;
    }

    /** For a value whose declared type is not known. */
    public JsonNode show(Object value) throws Exception {
        return value == null ? NODES.nullNode() : show(value, Reflection.typeOf(value.getClass()));
    }

    public JsonNode show(Object value, JavaType declared) throws Exception {
        if (value == null) return NODES.nullNode();
        if (value instanceof Optional<?> optional) {
            return show(optional.orElse(null), declared.containedTypeOrUnknown(0));
        }
        if (value instanceof Enum<?> constant) return NODES.textNode(constant.name());
        if (value instanceof Boolean flag) return NODES.booleanNode(flag);
        if (value instanceof Float number) return Json.number(number.floatValue());
        if (value instanceof Double number) return Json.number(number.doubleValue());
        if (value instanceof BigDecimal number) return NODES.numberNode(number);
        if (value instanceof Number number) return NODES.numberNode(new BigInteger(number.toString()));
        if (value instanceof Date date) return NODES.numberNode(date.getTime());
        if (value instanceof byte[] bytes) return NODES.textNode(Base64.getEncoder().encodeToString(bytes));
        if (value instanceof GenericRecord record) return showAvro(record);
        if (value instanceof Row row) return showRow(row);
        if (value instanceof Either<?, ?> either) return showEither(either);

        JavaType content = Reflection.orObject(declared.getContentType());
        if (value.getClass().isArray()) return showArray(value, content);
        if (value instanceof Collection<?> collection) return showCollection(collection, content);
        if (value instanceof Map<?, ?> map) return showMap(map, content);
        if (Reflection.isUserClass(value.getClass()) || value instanceof Tuple) return showObject(value, declared);
        return NODES.textNode(value.toString());
    }

    /** Under the record's own schema, which need not be the one that the job declares. */
    private JsonNode showAvro(GenericRecord record) throws Exception {
        Object generic = record instanceof SpecificRecordBase generated
                ? GeneratedRecords.toGeneric(generated)
                : record;
        oneEncoding &= AvroValues.hasOneEncoding(generic);
        return AvroValues.toJson(record.getSchema(), generic);
    }

    /** By position, as a tuple is: a savepoint does not keep the names of a row's fields. */
    private JsonNode showRow(Row row) throws Exception {
        ObjectNode fields = NODES.objectNode();
        for (int i = 0; i < row.getArity(); i++) fields.set("f" + i, show(row.getField(i)));
        return fields;
    }

    private JsonNode showEither(Either<?, ?> either) throws Exception {
        Object content = either.isLeft() ? either.left() : either.right();
        return NODES.objectNode().set(either.isLeft() ? "left" : "right", show(content));
    }

    private JsonNode showArray(Object array, JavaType content) throws Exception {
        ArrayNode items = NODES.arrayNode();
        for (int i = 0; i < Array.getLength(array); i++) items.add(show(Array.get(array, i), content));
        return items;
    }

    private JsonNode showCollection(Collection<?> collection, JavaType content) throws Exception {
        List<JsonNode> items = new ArrayList<>();
        for (Object item : collection) items.add(show(item, content));
        if (collection instanceof Set && items.size() > 1) {
            oneEncoding = false;
            items.sort(Comparator.comparing(JsonNode::toString));
        }
        return NODES.arrayNode().addAll(items);
    }

    private JsonNode showMap(Map<?, ?> map, JavaType content) throws Exception {
        oneEncoding &= map.size() <= 1;
        ObjectNode entries = NODES.objectNode();
        for (var entry : map.entrySet()) {
            String key = show(entry.getKey(), Reflection.typeOf(Object.class)).asText();
            entries.set(key, show(entry.getValue(), content));
        }
        return entries;
    }

    private JsonNode showObject(Object value, JavaType declared) throws Exception {
        ObjectNode fields = NODES.objectNode();
        Class<?> actual = value.getClass();
        JavaType type = declared;
        if (actual != declared.getRawClass()) {
            fields.put("@class", actual.getCanonicalName());
            type = Reflection.typeOf(actual);
        }
        for (Field field : Reflection.visibleFields(actual)) {
            fields.set(field.getName(), show(field.get(value), Reflection.fieldType(type, field)));
        }
        return fields;
    }
}
