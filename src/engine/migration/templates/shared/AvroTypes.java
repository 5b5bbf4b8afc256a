package migration;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;

/** The schemas in this module's src/main/avro/state.avsc. */
final class AvroTypes {
    private static final Map<String, Schema> BY_NAME = load();

    private AvroTypes() {}

    static Schema named(String fullName) {
        return BY_NAME.get(fullName);
    }

    /** Turns a generated record into a generic one, or back, by way of its bytes. */
    static <A, B> B transcode(A record, DatumWriter<A> writer, DatumReader<B> reader) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Encoder encoder = EncoderFactory.get().directBinaryEncoder(bytes, null);
            writer.write(record, encoder);
            return reader.read(null, DecoderFactory.get().binaryDecoder(bytes.toByteArray(), null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Schema> load() {
        try (InputStream in = AvroTypes.class.getResourceAsStream("/state.avsc")) {
            Schema.Parser parser = new Schema.Parser();
            parser.parse(in);
            return parser.getTypes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
