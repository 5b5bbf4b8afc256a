package reference.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import reference.common.AvroValues;
import reference.common.CaseFolder;
import reference.common.Failures;
import reference.common.Json;
import reference.common.RecordText;
import reference.common.Result;

/** Records `registry` cases from the Avro on the class path: {@code RegistryRecorder FOLDER...}. */
public final class RegistryRecorder {
    private final Result result = new Result();
    private final List<Schema> versions = new ArrayList<>();

    public static void main(String[] args) throws InterruptedException {
        CaseFolder.forEach(List.of(args), 1, folder -> folder.finish(new RegistryRecorder().record(folder.scenario())));
    }

    private Result record(JsonNode scenario) throws IOException {
        if (!parse(scenario.get("versions"))) {
            result.expect().put("verdict", "invalid");
            return result;
        }
        int writer = scenario.at("/pair/writer").asInt(0);
        int reader = scenario.at("/pair/reader").asInt(versions.size() - 1);
        MigrationRules rules = new MigrationRules(scenario.get("versions"), writer, reader);
        // A case with rules is about its records. Groups, which decide its verdict, are not modelled.
        if (rules.isEmpty()) {
            ArrayNode pairs = Json.NODES.arrayNode();
            boolean[][] reads = checkPairs(pairs);
            boolean accepted = Registry.accepts(scenario.get("mode").asText(), versions, reads);
            result.expect().put("verdict", accepted ? "accepted" : "rejected").set("pairs", pairs);
        }

        if (scenario.has("records")) {
            ArrayNode records = result.expect().putArray("records");
            for (String input : RecordText.split(scenario.get("records").asText())) {
                String place = "records[" + records.size() + "]";
                records.add(evolve(input, versions.get(writer), versions.get(reader), rules, place));
            }
        }
        return result;
    }

    private boolean parse(JsonNode texts) {
        for (JsonNode version : texts) {
            // The registry checks the defaults of the schema being registered, not of those it holds.
            boolean isLast = versions.size() == texts.size() - 1;
            try {
                versions.add(new Schema.Parser().setValidateDefaults(isLast).parse(version.get("text").asText()));
            } catch (RuntimeException e) {
                noteThrown("versions[" + versions.size() + "]", Failures.describe(e));
                return false;
            }
        }
        return true;
    }

    /** Adds every ordered pair of versions, and returns which reader can read which writer. */
    private boolean[][] checkPairs(ArrayNode pairs) {
        boolean[][] reads = new boolean[versions.size()][versions.size()];
        for (int reader = 0; reader < versions.size(); reader++) {
            for (int writer = 0; writer < versions.size(); writer++) {
                if (reader == writer) continue;
                ObjectNode pair = pairs.addObject().put("reader", reader).put("writer", writer);
                try {
                    List<String> problems = problems(versions.get(reader), versions.get(writer));
                    reads[reader][writer] = problems.isEmpty();
                    pair.put("compatible", problems.isEmpty()).set("problems", Json.MAPPER.valueToTree(problems));
                } catch (RuntimeException e) {
                    // The registry takes a check that throws as a failed one. Avro names no problem then.
                    pair.put("compatible", false);
                    noteThrown("pairs[" + (pairs.size() - 1) + "]", Failures.describe(e));
                }
            }
        }
        return reads;
    }

    private static List<String> problems(Schema reader, Schema writer) {
        return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                .getResult().getIncompatibilities().stream()
                .map(problem -> problem.getType().name())
                .distinct()
                .sorted()
                .toList();
    }

    /** Writes a record with one version, reads it with another, and writes it again. */
    private ObjectNode evolve(String input, Schema writer, Schema reader, MigrationRules rules, String place) {
        String step = "input";
        try {
            Object before = AvroValues.fromJson(writer, input);
            byte[] bytes = AvroValues.encode(new GenericDatumWriter<>(writer), before);
            step = "read";
            Object after = rules.isEmpty()
                    ? AvroValues.decode(new GenericDatumReader<>(writer, reader), bytes)
                    : rules.migrate(before, writer, reader);
            step = "rewrite";
            byte[] rewritten = AvroValues.encode(new GenericDatumWriter<>(reader), after);

            ObjectNode record = Json.NODES.objectNode().set("after", AvroValues.toJson(reader, after));
            if (!rules.isEmpty()) return record;
            if (AvroValues.hasOneEncoding(before)) record.put("bytesBefore", HexFormat.of().formatHex(bytes));
            if (AvroValues.hasOneEncoding(after)) record.put("bytesAfter", HexFormat.of().formatHex(rewritten));
            return record;
        } catch (Exception | StackOverflowError e) {
            noteThrown(place, step + ": " + Failures.describe(e));
            return Json.NODES.objectNode().put("error", true);
        }
    }

    private void noteThrown(String place, String description) {
        result.observed().withObjectProperty("thrown").put(place, description);
    }
}
