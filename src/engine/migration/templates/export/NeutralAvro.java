package migration;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericEnumSymbol;
import org.apache.avro.generic.GenericFixed;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.avro.util.Utf8;

/** The part of Neutral that knows Avro. */
final class NeutralAvro {
    private NeutralAvro() {}

    static boolean isAvro(Object value) {
        return value instanceof GenericRecord
                || value instanceof GenericEnumSymbol
                || value instanceof GenericFixed
                || value instanceof Utf8;
    }

    static Object of(Object value) throws ReflectiveOperationException {
        if (value instanceof SpecificRecordBase) {
            return ofRecord(toGeneric((SpecificRecordBase) value));
        }
        if (value instanceof GenericRecord) {
            return ofRecord((GenericRecord) value);
        }
        if (value instanceof GenericEnumSymbol) {
            Schema schema = ((GenericEnumSymbol<?>) value).getSchema();
            return new OldSymbol(schema.getFullName(), value.toString());
        }
        return value instanceof GenericFixed ? ((GenericFixed) value).bytes() : value.toString();
    }

    private static OldObject ofRecord(GenericRecord record) throws ReflectiveOperationException {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (Schema.Field field : record.getSchema().getFields()) {
            fields.put(field.name(), Neutral.of(record.get(field.pos())));
        }
        return new OldObject(record.getSchema().getFullName(), fields);
    }

    /** A generated class holds logical types as Java objects. A generic record holds them raw. */
    private static GenericRecord toGeneric(SpecificRecordBase record) {
        Schema schema = record.getSchema();
        return AvroTypes.transcode(
                record,
                new SpecificDatumWriter<>(schema, record.getSpecificData()),
                new GenericDatumReader<GenericRecord>(schema));
    }
}
