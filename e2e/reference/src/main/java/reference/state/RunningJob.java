package reference.state;

import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.JobStatus;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.checkpoint.CheckpointException;
import org.apache.flink.runtime.minicluster.MiniCluster;

/** A job that was submitted. Closing cancels it. */
record RunningJob(MiniCluster cluster, JobID id) implements AutoCloseable {
    private static final int SAVEPOINT_ATTEMPTS = 1200;
    private static final int PAUSE_MILLIS = 25;

    void onFailure(Consumer<Throwable> listener) {
        cluster.requestJobResult(id).thenAccept(result -> result.getSerializedThrowable().ifPresent(listener));
    }

    /** Takes a canonical savepoint and returns its path. */
    String savepoint(Path target) throws JobFailure, ExecutionException, InterruptedException {
        String folder = target.toUri().toString();
        for (int attempt = 0; attempt < SAVEPOINT_ATTEMPTS; attempt++) {
            try {
                return cluster.triggerSavepoint(id, folder, false, SavepointFormatType.CANONICAL).get();
            } catch (ExecutionException e) {
                boolean stillStarting = e.toString().contains("Not all required tasks");
                if (!stillStarting) throw new JobFailure(JobFailure.Stage.NEXT_SAVEPOINT, reasonFor(e));
                Thread.sleep(PAUSE_MILLIS);
            }
        }
        throw new IllegalStateException("the job's tasks never all ran");
    }

    /** If the savepoint took the job down, its own error only says that the job is gone. */
    private Throwable reasonFor(Throwable savepointError) throws ExecutionException, InterruptedException {
        boolean hasOwnReason = !JobFailure.describe(savepointError).startsWith(CheckpointException.class.getName());
        if (hasOwnReason || cluster.getJobStatus(id).get() == JobStatus.RUNNING) return savepointError;
        var jobError = cluster.requestJobResult(id).get().getSerializedThrowable();
        return jobError.isPresent() ? jobError.get() : savepointError;
    }

    @Override
    public void close() throws ExecutionException, InterruptedException {
        cluster.cancelJob(id).exceptionally(alreadyEnded -> null).get();
        cluster.requestJobResult(id).get();
    }
}
