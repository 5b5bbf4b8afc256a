package migration;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.flink.core.fs.FSDataInputStream;
import org.apache.flink.core.fs.FSDataOutputStream;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;
import org.apache.flink.state.api.OperatorIdentifier;

/** Where the two steps meet: a folder of lines for each operator, and a mark that all are there. */
final class ExportFolder {
    private final Path root;
    private final Path mark;

    ExportFolder(Path root) {
        this.root = root;
        this.mark = new Path(root, "_COMPLETE");
    }

    Path linesOf(OperatorIdentifier operator) {
        return new Path(root, operator.getOperatorId().toHexString());
    }

    void markComplete(String savepoint) throws IOException {
        FileSystem files = mark.getFileSystem();
        try (FSDataOutputStream out = files.create(mark, FileSystem.WriteMode.NO_OVERWRITE)) {
            out.write(savepoint.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** The savepoint that was exported. Half an export would lose keys, so it is refused. */
    String savepoint() throws IOException {
        FileSystem files = mark.getFileSystem();
        if (!files.exists(mark)) {
            throw new IllegalArgumentException("No finished export in " + root);
        }
        try (FSDataInputStream in = files.open(mark)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
