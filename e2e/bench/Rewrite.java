import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;

/** Rewrites in.bin from old.avsc to new.avsc, into out.bin. Prints the median time once warm. */
public class Rewrite {
    private static final int WARM_UP = 20;
    private static final int ROUNDS = 9;

    public static void main(String[] args) throws Exception {
        Schema writer = new Schema.Parser().parse(Path.of("old.avsc").toFile());
        Schema reader = new Schema.Parser().parse(Path.of("new.avsc").toFile());
        byte[] input = Files.readAllBytes(Path.of("in.bin"));
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        double[] times = new double[ROUNDS];
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            output.reset();
            long start = System.nanoTime();
            rewrite(writer, reader, input, output);
            if (round >= 0) times[round] = (System.nanoTime() - start) / 1e6;
        }
        Files.write(Path.of("out.bin"), output.toByteArray());
        Arrays.sort(times);
        System.out.println(times[ROUNDS / 2]);
    }

    private static void rewrite(Schema from, Schema to, byte[] input, ByteArrayOutputStream output)
            throws Exception {
        GenericDatumReader<Object> reader = new GenericDatumReader<>(from, to);
        GenericDatumWriter<Object> writer = new GenericDatumWriter<>(to);
        BinaryDecoder decoder = DecoderFactory.get().binaryDecoder(input, null);
        BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(output, null);
        Object record = null;
        while (!decoder.isEnd()) {
            record = reader.read(record, decoder);
            writer.write(record, encoder);
        }
        encoder.flush();
    }
}
