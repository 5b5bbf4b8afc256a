import java.io.DataInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.flink.core.io.IOReadableWritable;
import org.apache.flink.core.memory.DataInputViewStreamWrapper;
import org.apache.flink.runtime.checkpoint.Checkpoints;
import org.apache.flink.runtime.state.KeyedBackendSerializationProxy;
import org.apache.flink.runtime.state.OperatorBackendSerializationProxy;
import org.apache.flink.runtime.state.StreamStateHandle;

/** The baseline of `inspect`: prints the name of each state in a savepoint, read with Flink's own classes. */
public class Inspect {
    public static void main(String[] args) throws Exception {
        ClassLoader loader = Inspect.class.getClassLoader();
        Path folder = Path.of(args[0]).toAbsolutePath();
        try (var in = new DataInputStream(Files.newInputStream(folder.resolve("_metadata")))) {
            for (var operator : Checkpoints.loadCheckpointMetadata(in, loader, folder.toUri().toString()).getOperatorStates()) {
                for (var subtask : operator.getStates()) {
                    for (var handle : subtask.getManagedKeyedState()) {
                        var header = read((StreamStateHandle) handle, new KeyedBackendSerializationProxy<>(loader));
                        header.getStateMetaInfoSnapshots().forEach(state -> System.out.println(state.getName()));
                    }
                    for (var handle : subtask.getManagedOperatorState()) {
                        var header = read(handle, new OperatorBackendSerializationProxy(loader));
                        header.getOperatorStateMetaInfoSnapshots().forEach(state -> System.out.println(state.getName()));
                    }
                }
            }
        }
    }

    private static <Header extends IOReadableWritable> Header read(StreamStateHandle handle, Header header) throws Exception {
        try (InputStream in = handle.openInputStream()) {
            header.read(new DataInputViewStreamWrapper(in));
        }
        return header;
    }
}
