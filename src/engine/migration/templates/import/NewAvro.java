package migration;

import java.util.function.Function;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;

/** Builds Avro values of the new schemas. Logical types are given raw. Null stays null. */
final class NewAvro {
    private NewAvro() {}

    /** A field that is not set takes its default. */
    static GenericRecordBuilder record(String fullName) {
        return new GenericRecordBuilder(AvroTypes.named(fullName));
    }

    static Object symbol(String fullName, Object name) {
        return name == null ? null : new GenericData.EnumSymbol(AvroTypes.named(fullName), name);
    }

    static Object fixed(String fullName, Object bytes) {
        if (bytes == null) {
            return null;
        }
        return new GenericData.Fixed(AvroTypes.named(fullName), (byte[]) bytes);
    }

    static <T> T generatedFixed(Function<byte[], T> constructor, Object bytes) {
        return bytes == null ? null : constructor.apply((byte[]) bytes);
    }

    /** The same record, as an object of its generated class. */
    static <T> T generated(Class<T> type, GenericRecord record) {
        if (record == null) {
            return null;
        }
        SpecificData model = SpecificData.getForClass(type);
        return AvroTypes.transcode(
                record,
                new GenericDatumWriter<>(record.getSchema()),
                new SpecificDatumReader<T>(record.getSchema(), model.getSchema(type), model));
    }
}
