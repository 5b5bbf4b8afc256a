package migration;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.UUID;
import org.apache.flink.core.fs.FSDataInputStream;
import org.apache.flink.core.fs.FSDataOutputStream;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;
import org.apache.flink.runtime.checkpoint.OperatorState;
import org.apache.flink.runtime.jobgraph.OperatorID;
import org.apache.flink.state.api.runtime.SavepointLoader;
import org.apache.flink.util.ExceptionUtils;

/**
 * The savepoint that is being written. Flink writes state on a thread whose exceptions it drops: the
 * job then succeeds, with a savepoint that lacks that subtask's keys. This class does not let it.
 */
final class NewSavepoint implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String FAILURE = "_FAILED-";

    private final Path folder;

    NewSavepoint(Path folder) {
        this.folder = folder;
    }

    String path() {
        return folder.toString();
    }

    /** For a task manager, to leave word of a failure where the client will find it. */
    void reportFailure(Throwable failure) throws IOException {
        Path report = new Path(folder, FAILURE + UUID.randomUUID());
        FileSystem files = folder.getFileSystem();
        try (FSDataOutputStream out = files.create(report, FileSystem.WriteMode.NO_OVERWRITE)) {
            out.write(ExceptionUtils.stringifyException(failure).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Throws unless each operator has all its key groups, and leaves nothing to restore from. */
    void verify(Map<OperatorID, Integer> keyGroups) throws IOException {
        try {
            throwReportedFailure();
            for (Map.Entry<OperatorID, Integer> operator : keyGroups.entrySet()) {
                if (keyGroupsOf(operator.getKey()) != operator.getValue()) {
                    throw new IOException("Part of operator " + operator.getKey() + " was not written");
                }
            }
        } catch (IOException e) {
            folder.getFileSystem().delete(new Path(folder, "_metadata"), false);
            throw e;
        }
    }

    private void throwReportedFailure() throws IOException {
        FileSystem files = folder.getFileSystem();
        for (FileStatus file : files.listStatus(folder)) {
            if (file.getPath().getName().startsWith(FAILURE)) {
                try (FSDataInputStream in = files.open(file.getPath())) {
                    throw new IOException(new String(in.readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
    }

    private int keyGroupsOf(OperatorID id) throws IOException {
        return SavepointLoader.loadSavepointMetadata(path()).getOperatorStates().stream()
                .filter(operator -> operator.getOperatorID().equals(id))
                .map(OperatorState::getStates)
                .flatMap(subtasks -> subtasks.stream())
                .flatMap(subtask -> subtask.getManagedKeyedState().stream())
                .mapToInt(state -> state.getKeyGroupRange().getNumberOfKeyGroups())
                .sum();
    }
}
