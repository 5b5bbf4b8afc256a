package reference.state;

import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecordBase;
import reference.common.AvroValues;

/** Converts between Avro's generated classes and its generic values, in which logical types are raw. */
final class GeneratedRecords {
    private GeneratedRecords() {}

    static Object fromJson(Class<?> type, String json) throws IOException, ReflectiveOperationException {
        var blank = (SpecificRecordBase) type.getConstructor().newInstance();
        Schema schema = blank.getSchema();
        byte[] bytes = AvroValues.encode(new GenericDatumWriter<>(schema), AvroValues.fromJson(schema, json));
        return AvroValues.decode(new SpecificDatumReader<>(schema, schema, blank.getSpecificData()), bytes);
    }

    static Object toGeneric(SpecificRecordBase record) throws IOException {
        Schema schema = record.getSchema();
        byte[] bytes = AvroValues.encode(new SpecificDatumWriter<>(schema, record.getSpecificData()), record);
        return AvroValues.decode(new GenericDatumReader<>(schema), bytes);
    }
}
