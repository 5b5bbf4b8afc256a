package reference.state;

import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.flink.api.common.JobID;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.minicluster.MiniCluster;

/** A job that was submitted. Closing cancels it. */
record RunningJob(MiniCluster cluster, JobID id) implements AutoCloseable {
    private static final int SAVEPOINT_ATTEMPTS = 1200;
    private static final int PAUSE_MILLIS = 25;

    void onFailure(Consumer<Throwable> listener) {
        cluster.requestJobResult(id).thenAccept(result -> result.getSerializedThrowable().ifPresent(listener));
    }

    /** Takes a canonical savepoint and returns its path. */
    String savepoint(Path target) throws JobFailure, InterruptedException {
        for (int attempt = 0; attempt < SAVEPOINT_ATTEMPTS; attempt++) {
            try {
                return cluster.triggerSavepoint(id, target.toUri().toString(), false, SavepointFormatType.CANONICAL).get();
            } catch (ExecutionException e) {
                boolean stillStarting = e.toString().contains("Not all required tasks");
                if (!stillStarting) throw new JobFailure(JobFailure.Stage.NEXT_SAVEPOINT, e);
                Thread.sleep(PAUSE_MILLIS);
            }
        }
        throw new IllegalStateException("the job's tasks never all ran");
    }

    @Override
    public void close() throws ExecutionException, InterruptedException {
        cluster.cancelJob(id).exceptionally(alreadyEnded -> null).get();
        cluster.requestJobResult(id).get();
    }
}
