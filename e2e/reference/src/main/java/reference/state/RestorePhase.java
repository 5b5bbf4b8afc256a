package reference.state;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import reference.common.Json;
import reference.common.Result;

/** The new job: starts from the savepoint, reads the records back, and settles the verdict. */
final class RestorePhase {
    private final Scenario scenario;
    private final Written written;
    private final Result result = new Result();
    private final ObjectNode observed = result.observed();

    RestorePhase(Scenario scenario, Written written) {
        this.scenario = scenario;
        this.written = written;
    }

    Result run(Cluster cluster) throws Exception {
        Side side = scenario.compile("new");
        Layout layout = newLayout(side);
        String check = check(side);
        ReadBack readBack = new ReadBack(scenario.role(), written, layout, observed);
        JobFailure failure = restore(cluster, side, layout, readBack);
        if (failure == null && check.equals("incompatible")) {
            throw new IllegalStateException("the job ran, but the check gave " + observed);
        }

        List<String> unchecked = uncheckedKryoPlaces(layout);
        boolean refused = check.equals("incompatible") || failure != null && failure.isRefusal();
        boolean unverifiable = !refused && !unchecked.isEmpty();
        String outcome = failure == null ? check : "incompatible";

        result.expect().put("verdict", unverifiable ? "unverifiable" : outcome);
        expectSerializers("old", written.layout());
        expectSerializers("new", layout);
        if (unverifiable) {
            String reason = scenario.changesKryo() ? "kryoUpgradedAt" : "kryoChangedAt";
            observed.set(reason, Json.MAPPER.valueToTree(unchecked));
        }
        if (failure == null || failure.stage() == JobFailure.Stage.NEXT_SAVEPOINT) {
            boolean predictable = failure == null && !unverifiable;
            (predictable ? result.expect() : observed).set("records", readBack.records());
        }
        return result;
    }

    /** Empty where Flink's type extraction itself gives out; the job then fails in the same way. */
    private Layout newLayout(Side side) throws Exception {
        try {
            side.typeInfo();
        } catch (RuntimeException | StackOverflowError e) {
            return new Layout();
        }
        return Layout.of(side, written.runtimeClasses());
    }

    private String check(Side side) {
        try {
            String verdict = Check.verdict(written.savepoint(), scenario.role(), side);
            observed.put("check", verdict);
            return verdict;
        } catch (Exception | LinkageError | StackOverflowError e) {
            observed.put("check", "throws " + JobFailure.describe(e));
            return "incompatible";
        }
    }

    /** Null if the job ran. */
    private JobFailure restore(Cluster cluster, Side side, Layout layout, ReadBack readBack) throws Exception {
        StateOperator.Body body = (operator, running) -> {
            readBack.run(operator, running);
            if (scenario.hasCompanion()) Companion.verify(operator);
        };
        try (RunningJob job = cluster.start(scenario, side, written.savepoint(), body)) {
            // The heap can restore Avro records that the new serializer is unable to write.
            if (layout.hasAvro()) job.savepoint(scenario.folder());
            return null;
        } catch (JobFailure failure) {
            observed.put("failedIn", failure.stage().label);
            observed.put("exception", JobFailure.describe(failure));
            return failure;
        }
    }

    /** Where Kryo reads bytes that another Kryo, or other classes, wrote. Flink's check sees neither. */
    private List<String> uncheckedKryoPlaces(Layout layout) {
        var before = written.layout().kryo();
        var after = layout.kryo();
        return before.keySet().stream()
                .filter(place -> scenario.changesKryo()
                        || after.containsKey(place) && !after.get(place).equals(before.get(place)))
                .toList();
    }

    private void expectSerializers(String half, Layout layout) {
        if (layout.serializers().isEmpty()) return;
        result.expect().putObject(half).set("serializers", Json.MAPPER.valueToTree(layout.serializers()));
    }
}
