package reference.registry;

import com.api.jsonata4java.expressions.EvaluateException;
import com.api.jsonata4java.expressions.Expressions;
import com.api.jsonata4java.expressions.ParseException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import reference.common.AvroValues;

/**
 * Runs the rules between two versions on JSONata4Java, and reads the result with Avro's JSON decoder.
 * The loop around the two is modelled on the registry's deserializer. It knows of no actions, no
 * disabled rules and no inheritance.
 */
final class MigrationRules {
    /** With Jackson's defaults, as in the registry's client: a fraction is a double. */
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final long TIMEOUT_MS = 60_000;
    private static final int MAX_DEPTH = 1000;

    private final List<JsonNode> rules = new ArrayList<>();

    MigrationRules(JsonNode versions, int writer, int reader) {
        String otherDirection = reader > writer ? "DOWNGRADE" : "UPGRADE";
        for (int index = Math.min(writer, reader) + 1; index <= Math.max(writer, reader); index++) {
            for (JsonNode rule : versions.get(index).at("/ruleSet/migrationRules")) {
                if (!rule.get("mode").asText().equals(otherDirection)) rules.add(rule);
            }
        }
        if (reader < writer) Collections.reverse(rules);
    }

    boolean isEmpty() {
        return rules.isEmpty();
    }

    Object migrate(Object datum, Schema writer, Schema reader) throws IOException, ParseException, EvaluateException {
        JsonNode message = toJson(datum, writer);
        for (JsonNode rule : rules) {
            JsonNode result = Expressions.parse(rule.get("expr").asText()).evaluate(message, TIMEOUT_MS, MAX_DEPTH);
            if (result == null) continue;
            if (!rule.path("kind").asText().equals("CONDITION")) message = result;
            else if (!result.asBoolean(true)) throw new IllegalStateException("The condition refuses the record");
        }
        return AvroValues.fromJson(reader, MAPPER.writeValueAsString(message));
    }

    private static JsonNode toJson(Object datum, Schema schema) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Encoder encoder = EncoderFactory.get().jsonEncoder(schema, out);
        new GenericDatumWriter<>(schema).write(datum, encoder);
        encoder.flush();
        return MAPPER.readTree(out.toByteArray());
    }
}
