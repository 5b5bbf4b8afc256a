package reference.job;

import java.io.PrintStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.JobStatus;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.execution.ExecutionState;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.runtime.jobgraph.SavepointRestoreSettings;
import org.apache.flink.runtime.jobmaster.JobResult;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.state.storage.FileSystemCheckpointStorage;
import org.apache.flink.streaming.api.graph.StreamGraph;
import reference.common.LoopbackCluster;

/** A MiniCluster that runs a job until records have reached its state, and then takes a savepoint. */
final class JobCluster implements AutoCloseable {
    /** Enough for a job whose parallelism is above the default max parallelism of 128. */
    private static final int SLOTS = 400;
    private static final int LINES_TO_PRINT = 24;
    /** How long a job that prints less than that is left to run. */
    private static final Duration QUIET_RUN = Duration.ofSeconds(5);
    private static final Duration TIMEOUT = Duration.ofMinutes(3);
    private static final int PAUSE_MILLIS = 40;

    private final PrintedLines printed = new PrintedLines();
    private final LineServer lines = new LineServer();
    private final MiniCluster cluster;

    JobCluster() throws Exception {
        System.setOut(new PrintStream(printed));
        Configuration config = new Configuration();
        config.setString("taskmanager.memory.network.min", "256m");
        config.setString("taskmanager.memory.network.max", "256m");
        // Only a budget, which is divided among the slots. RocksDB takes what it needs.
        config.setString("taskmanager.memory.managed.size", 32 * SLOTS + "m");
        cluster = LoopbackCluster.start(SLOTS, config);
    }

    Graph build(Job job) throws ReflectiveOperationException, JobRefused {
        StreamGraph streamGraph = CapturingEnvironment.graphOf(job, lines.port());
        if (job.has("separateFiles")) {
            // Flink 1 takes the option for this threshold only from the cluster, which all jobs share.
            streamGraph.setCheckpointStorage(new FileSystemCheckpointStorage(job.checkpoints(), 0));
        }
        try {
            return new Graph(streamGraph, streamGraph.getJobGraph(job.loader(), new JobID()), job.loader());
        } catch (RuntimeException e) {
            throw new JobRefused(e);
        }
    }

    /** Starts from the savepoint unless that is null, and returns the path of the job's own. */
    String run(Job job, Graph graph, String savepoint) throws Exception {
        JobGraph jobGraph = graph.jobGraph();
        jobGraph.setClasspaths(List.of(job.classes()));
        if (savepoint != null) jobGraph.setSavepointRestoreSettings(SavepointRestoreSettings.forPath(savepoint));
        JobID id = cluster.submitJob(jobGraph).get().getJobID();
        CompletableFuture<JobResult> ended = cluster.requestJobResult(id);
        try {
            await(ended, () -> allTasksRun(id));
            int enough = printed.of(job) + LINES_TO_PRINT;
            Instant latest = Instant.now().plus(QUIET_RUN);
            await(ended, () -> printed.of(job) >= enough || Instant.now().isAfter(latest));
            return snapshot(job, id, ended);
        } finally {
            cluster.cancelJob(id).exceptionally(alreadyEnded -> null).get();
            ended.get();
        }
    }

    private boolean allTasksRun(JobID id) throws Exception {
        var graph = cluster.getArchivedExecutionGraph(id).get();
        if (graph.getState() != JobStatus.RUNNING) return false;
        for (var task : graph.getAllExecutionVertices()) {
            ExecutionState state = task.getExecutionState();
            if (state != ExecutionState.RUNNING && state != ExecutionState.FINISHED) return false;
        }
        return true;
    }

    private String snapshot(Job job, JobID id, CompletableFuture<JobResult> ended) throws Exception {
        var format = job.has("native") ? SavepointFormatType.NATIVE : SavepointFormatType.CANONICAL;
        CompletableFuture<String> taken = job.has("checkpoint")
                ? cluster.triggerCheckpoint(id)
                : cluster.triggerSavepoint(id, job.folder().resolve("savepoints").toUri().toString(), false, format);
        await(ended, taken::isDone);
        try {
            return taken.get();
        } catch (ExecutionException e) {
            // If the job is just failing, the savepoint's own error only says that the job is gone.
            Instant latest = Instant.now().plus(QUIET_RUN);
            await(ended, () -> Instant.now().isAfter(latest));
            throw new JobRefused(e);
        }
    }

    /** Waits for the condition, and throws the job's failure if that comes first. */
    private static void await(CompletableFuture<JobResult> ended, Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(TIMEOUT);
        while (!ended.isDone()) {
            if (condition.call()) return;
            if (Instant.now().isAfter(deadline)) throw new TimeoutException("the job neither ran nor failed");
            Thread.sleep(PAUSE_MILLIS);
        }
        throw new JobRefused(ended.get().getSerializedThrowable()
                .orElseThrow(() -> new IllegalArgumentException("the job finished: it needs an endless source")));
    }

    @Override
    public void close() throws Exception {
        cluster.close();
        lines.close();
    }
}
