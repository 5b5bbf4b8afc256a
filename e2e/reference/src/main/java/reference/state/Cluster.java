package reference.state;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.runtime.jobgraph.SavepointRestoreSettings;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import reference.common.LoopbackCluster;

/** One MiniCluster. Each job is: idle source, keyBy, one operator. */
final class Cluster implements AutoCloseable {
    private final MiniCluster cluster;

    Cluster(int slots) throws Exception {
        cluster = LoopbackCluster.start(slots, new Configuration());
    }

    /** Starts a job, from the savepoint unless that is null, and returns once the body has run in it. */
    RunningJob start(Scenario scenario, Side side, String savepoint, StateOperator.Body body) throws Exception {
        CompletableFuture<Void> done = new CompletableFuture<>();
        StateOperator operator = new StateOperator(running -> {
            try {
                requireBackend(running, scenario.backend());
                body.run(running, side.seenBy(running.getUserCodeClassloader()));
                done.complete(null);
            } catch (Throwable e) {
                done.completeExceptionally(e);
            }
        });
        JobGraph graph;
        try {
            graph = graph(scenario, side, operator);
        } catch (RuntimeException | StackOverflowError e) {
            throw new JobFailure(JobFailure.Stage.BUILDING, e);
        }
        if (savepoint != null) graph.setSavepointRestoreSettings(SavepointRestoreSettings.forPath(savepoint));

        cluster.submitJob(graph).get();
        RunningJob job = new RunningJob(cluster, graph.getJobID());
        job.onFailure(cause -> done.completeExceptionally(new JobFailure(JobFailure.Stage.RESTORE, cause)));
        try {
            done.get(3, TimeUnit.MINUTES);
            return job;
        } catch (ExecutionException | TimeoutException e) {
            job.close();
            throw e.getCause() instanceof JobFailure failure ? failure : e;
        }
    }

    private static JobGraph graph(Scenario scenario, Side side, StateOperator operator) throws Exception {
        Configuration config = new Configuration();
        config.setString("state.backend.type", scenario.backend().equals("heap") ? "hashmap" : scenario.backend());
        config.setString("restart-strategy.type", "none");
        var env = new StreamExecutionEnvironment(config, side.loader());
        env.setParallelism(1);
        env.setMaxParallelism(scenario.keyGroups());
        TypeInformation<?> key = scenario.role() == Role.KEY ? side.typeInfo() : Types.INT;
        env.fromSource(new IdleSource(), WatermarkStrategy.noWatermarks(), "idle").uid("idle")
                .keyBy(element -> null, key)
                .transform("state", Types.LONG, operator).uid("state");
        JobGraph graph = env.getStreamGraph().getJobGraph(side.loader(), null);
        graph.setClasspaths(List.of(side.classes()));
        return graph;
    }

    private static void requireBackend(AbstractStreamOperator<?> operator, String backend) {
        String actual = operator.getKeyedStateBackend().getClass().getSimpleName();
        if (!actual.toLowerCase(Locale.ROOT).startsWith(backend)) {
            throw new IllegalStateException("running on " + actual);
        }
    }

    @Override
    public void close() throws Exception {
        cluster.close();
    }
}
