package migration;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.apache.flink.core.fs.Path;

/** A command line of {@code --name value} pairs. */
final class Arguments implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Map<String, String> values = new HashMap<>();

    Arguments(String[] args) {
        for (int i = 0; i < args.length; i += 2) {
            if (!args[i].startsWith("--") || i + 1 == args.length) {
                throw new IllegalArgumentException("Expected --name value, but got " + args[i]);
            }
            values.put(args[i].substring(2), args[i + 1]);
        }
    }

    String get(String name) {
        if (!values.containsKey(name)) {
            throw new IllegalArgumentException("--" + name + " is missing. See README.md.");
        }
        return values.get(name);
    }

    boolean isTrue(String name) {
        return Boolean.parseBoolean(values.get(name));
    }

    /** A folder to write to. What an earlier run left there would be mixed with this run's. */
    Path newFolder(String name) throws IOException {
        Path folder = new Path(get(name));
        if (folder.getFileSystem().exists(folder)) {
            throw new IllegalArgumentException("--" + name + " " + folder + " already exists");
        }
        return folder;
    }
}
