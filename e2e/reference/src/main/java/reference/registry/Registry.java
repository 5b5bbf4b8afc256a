package reference.registry;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.apache.avro.Schema;
import reference.common.Json;

/** How Schema Registry turns Avro's answers into a verdict. This part is modelled: no registry runs. */
final class Registry {
    private Registry() {}

    /** {@code reads[reader][writer]} is Avro's answer for that pair of versions. */
    static boolean accepts(String mode, List<Schema> versions, boolean[][] reads) throws IOException {
        return isAlreadyRegistered(versions) || satisfies(mode, reads);
    }

    /** The registry answers a schema it already holds with that schema's id, and checks nothing. */
    private static boolean isAlreadyRegistered(List<Schema> versions) throws IOException {
        JsonNode last = Json.MAPPER.readTree(versions.get(versions.size() - 1).toString());
        for (Schema earlier : versions.subList(0, versions.size() - 1)) {
            if (Json.MAPPER.readTree(earlier.toString()).equals(last)) return true;
        }
        return false;
    }

    private static boolean satisfies(String mode, boolean[][] reads) {
        boolean backward = mode.startsWith("BACKWARD") || mode.startsWith("FULL");
        boolean forward = mode.startsWith("FORWARD") || mode.startsWith("FULL");
        int last = reads.length - 1;
        int oldest = mode.endsWith("_TRANSITIVE") ? 0 : Math.max(0, last - 1);
        for (int earlier = oldest; earlier < last; earlier++) {
            if (backward && !reads[last][earlier]) return false;
            if (forward && !reads[earlier][last]) return false;
        }
        return true;
    }
}
