package reference.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import reference.common.CaseFolder;
import reference.common.Json;
import reference.common.Result;

/**
 * One phase of whole jobs on the Flink on the class path: {@code JobRecorder write|restore FOLDER...}.
 * The phases run in different JVMs, so that each can have its own release.
 */
public final class JobRecorder {
    private static final int JOBS_AT_ONCE = 3;
    private static final String WRITTEN = "written.json";

    /** What the old job left: the path of its savepoint, and the operators in it. */
    record Written(String savepoint, ArrayNode operators) {}

    public static void main(String[] args) throws Exception {
        boolean writing = args[0].equals("write");
        List<String> folders = List.of(args).subList(1, args.length);
        try (JobCluster cluster = new JobCluster()) {
            CaseFolder.forEach(folders, JOBS_AT_ONCE, folder -> {
                if (writing) folder.write(WRITTEN, runAfresh(cluster, Job.compile(folder, "old")));
                else folder.finish(restore(cluster, Job.compile(folder, "new"), folder.read(WRITTEN, Written.class)));
            });
        }
        // Flink leaves threads that would keep the JVM alive.
        System.exit(0);
    }

    private static Written runAfresh(JobCluster cluster, Job job) throws Exception {
        Graph graph = cluster.build(job);
        String savepoint = cluster.run(job, graph, null);
        return new Written(savepoint, new SavepointContents(job).operators(savepoint, graph));
    }

    private static Result restore(JobCluster cluster, Job job, Written old) throws Exception {
        Result result = new Result();
        ObjectNode observed = result.observed().put("restores", true).putNull("refusal");
        observed.set("operators", old.operators());
        ArrayNode newOperators = Json.NODES.arrayNode();
        try {
            Graph graph = cluster.build(job);
            newOperators = graph.operators();
            cluster.run(job, graph, old.savepoint());
        } catch (JobRefused refused) {
            observed.put("restores", false).put("refusal", job.withoutPaths(refused.getMessage()));
        }

        // A restored job carries along states that it never asks for, so only a run without the
        // savepoint shows which are its own. That run also tells a broken job from a refused restore.
        try {
            newOperators = runAfresh(cluster, job).operators();
        } catch (JobRefused refused) {
            if (observed.get("restores").asBoolean()) throw refused;
            observed.put("failsWithoutSavepoint", true);
        }
        observed.set("newOperators", newOperators);
        ArrayNode ids = observed.putArray("newOperatorIds");
        for (JsonNode operator : newOperators) ids.add(operator.get("id"));
        if (observed.get("restores").asBoolean()) {
            observed.set("lostStates", LostStates.between(old.operators(), newOperators));
        }
        return result;
    }
}
