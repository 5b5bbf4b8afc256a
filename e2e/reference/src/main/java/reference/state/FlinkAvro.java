package reference.state;

import org.apache.avro.Schema;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.formats.avro.typeutils.GenericRecordAvroTypeInfo;

/** The only class that names flink-avro, which is off the class path for scenarios without Avro. */
final class FlinkAvro {
    private FlinkAvro() {}

    @SuppressWarnings({"unchecked", "rawtypes"})
    static TypeInformation<Object> genericTypeInfo(Schema schema) {
        return (TypeInformation) new GenericRecordAvroTypeInfo(schema);
    }
}
