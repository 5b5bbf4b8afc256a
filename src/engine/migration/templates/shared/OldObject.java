package migration;

import java.io.Serializable;
import java.util.Map;

/**
 * An object or an Avro record of the old job, without its class. A field holds null, a JDK value
 * (such as a Long, a String, an Instant or a byte[]), an OldSymbol, another OldObject, a List (for
 * any array or collection) or a Map. An Avro logical type holds its raw value.
 */
final class OldObject implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The full name of the class or the record. */
    final String type;

    private final Map<String, Object> fields;

    OldObject(String type, Map<String, Object> fields) {
        this.type = type;
        this.fields = fields;
    }

    /** Refuses any other class, such as a subclass whose fields a conversion would drop unseen. */
    static OldObject of(Object value, String type) {
        if (value instanceof OldObject && ((OldObject) value).type.equals(type)) {
            return (OldObject) value;
        }
        throw new IllegalArgumentException("Expected " + type + ", but the state holds " + value);
    }

    Object get(String field) {
        if (!fields.containsKey(field)) {
            throw new IllegalArgumentException(type + " has no field " + field + ": " + this);
        }
        return fields.get(field);
    }

    @Override
    public String toString() {
        return type + fields;
    }
}
