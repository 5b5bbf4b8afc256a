package reference.state;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import reference.common.Json;
import reference.common.RecordText;

/** The old job: puts the scenario's records into state and takes a savepoint. */
final class WritePhase {
    private final Scenario scenario;
    private final Set<RuntimeClass> runtimeClasses = new LinkedHashSet<>();
    private final List<String> bytes = new ArrayList<>();
    private Layout layout;

    WritePhase(Scenario scenario) {
        this.scenario = scenario;
    }

    Written run(Cluster cluster) throws Exception {
        try (RunningJob job = cluster.start(scenario, scenario.compile("old"), null, this::fill)) {
            return new Written(job.savepoint(scenario.folder()), layout, runtimeClasses, bytes);
        }
    }

    private void fill(AbstractStreamOperator<?> operator, Side side) throws Exception {
        Store store = Store.open(operator, scenario.role(), side);
        ValueBuilder builder = new ValueBuilder(side, runtimeClasses);
        for (String text : recordTexts(side.javaType())) {
            JsonNode json = Json.MAPPER.readTree(text);
            Object record = builder.build(json);
            ValuePrinter printer = new ValuePrinter();
            JsonNode shown = printer.show(record, side.javaType());
            if (!Json.same(shown, json)) throw new IllegalArgumentException(json + " would be shown as " + shown);
            store.put(bytes.size(), record);
            bytes.add(printer.sawOneEncoding() ? Serializers.hex(side.serializer(), record) : null);
        }
        if (scenario.hasCompanion()) Companion.fill(operator);
        layout = Layout.of(side, runtimeClasses);
    }

    private List<String> recordTexts(JavaType type) throws IOException {
        boolean writtenAsArray = type.isArrayType() || type.isCollectionLikeType();
        return writtenAsArray ? RecordText.lines(scenario.records()) : RecordText.split(scenario.records());
    }
}
