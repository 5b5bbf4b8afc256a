package migration;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/**
 * One key and all that is stored under it: one line of an exported file. The line is Java's own
 * serialization in Base64, which keeps every value exact and needs no class of either job.
 */
final class ExportedKey implements Serializable {
    private static final long serialVersionUID = 1L;

    final Object key;

    /** By the state's old name. A state that is empty for this key is absent. */
    final Map<String, Object> states = new HashMap<>();

    ExportedKey(Object key) {
        this.key = key;
    }

    String toLine() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(this);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    static ExportedKey fromLine(String line) throws IOException, ClassNotFoundException {
        byte[] bytes = Base64.getDecoder().decode(line);
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return (ExportedKey) in.readObject();
        }
    }
}
