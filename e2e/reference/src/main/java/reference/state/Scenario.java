package reference.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;

/** A `state` scenario, and the folder that holds its classes and savepoints. */
record Scenario(JsonNode json, Path folder) {
    Role role() {
        return Role.parse(json.path("role").asText("value"));
    }

    String backend() {
        return json.path("backend").asText("rocksdb");
    }

    /** One unless a case asks for more, so that the result does not depend on a key's hashCode(). */
    int keyGroups() {
        return json.path("keyGroups").asInt(1);
    }

    boolean hasCompanion() {
        return json.path("companion").asBoolean();
    }

    String records() {
        return json.path("records").asText("");
    }

    /** Flink 2 moved from Kryo 2 to Kryo 5, which changes the bytes of classes that did not change. */
    boolean changesKryo() {
        return major("old") != major("new");
    }

    /** Compiles "old" or "new", and lets Flink find its classes from this thread. */
    Side compile(String half) throws IOException {
        Side side = Side.compile(json.get(half), folder.resolve(half));
        Thread.currentThread().setContextClassLoader(side.loader());
        return side;
    }

    private char major(String half) {
        return json.get(half).get("flink").asText().charAt(0);
    }
}
