package reference.job;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.apache.flink.configuration.Configuration;
import reference.common.CaseFolder;
import reference.state.Schemas;
import reference.state.Sources;

/** The old or the new job of a scenario, compiled, with the settings that a deployment would give it. */
record Job(JsonNode scenario, Path folder, String mainClass, URL classes, ClassLoader loader) {
    /** Compiles "old" or "new", and lets Flink find its classes from this thread. */
    static Job compile(CaseFolder caseFolder, String half) throws IOException {
        JsonNode scenario = caseFolder.scenario();
        JsonNode side = scenario.get(half);
        if (!side.hasNonNull("main")) {
            throw new IllegalArgumentException(half + " needs one main method, or the case needs `main`");
        }
        Path folder = caseFolder.path().resolve(half);
        Sources sources = new Sources(folder);
        Schemas schemas = new Schemas();
        for (JsonNode file : side.get("files")) {
            String name = file.get("name").asText();
            if (name.endsWith(".avsc")) schemas.add(file.get("text").asText());
            else sources.add(name, file.get("text").asText());
        }
        schemas.generateClasses(sources.folder());
        URL classes = sources.compile().toUri().toURL();
        ClassLoader loader = new URLClassLoader(new URL[] {classes}, Job.class.getClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        return new Job(scenario, folder, side.get("main").asText(), classes, loader);
    }

    /** One of the switches in the case's `savepoint`, such as "native". */
    boolean has(String option) {
        return scenario.path("savepoint").path(option).asBoolean();
    }

    URI checkpoints() {
        return folder.resolve("checkpoints").toUri();
    }

    /** Options that Flink renamed are set under both names. */
    Configuration configuration() {
        Configuration config = new Configuration();
        set(config, scenario.path("backend").asText("rocksdb").replace("heap", "hashmap"), "state.backend.type");
        set(config, "none", "restart-strategy.type");
        set(config, scenario.path("savepoint").path("parallelism").asInt(1), "parallelism.default");
        set(config, has("compressed"), "execution.checkpointing.snapshot-compression");
        set(config, checkpoints(), "state.checkpoints.dir", "execution.checkpointing.dir");
        if (has("checkpoint")) {
            set(config, "1 d", "execution.checkpointing.interval");
            set(config, "RETAIN_ON_CANCELLATION", "execution.checkpointing.externalized-checkpoint-retention");
            set(config, has("unaligned"), "execution.checkpointing.unaligned", "execution.checkpointing.unaligned.enabled");
            set(config, has("incremental"), "state.backend.incremental", "execution.checkpointing.incremental");
        }
        return config;
    }

    /** A message without the savepoint's place, which differs from run to run. */
    String withoutPaths(String message) {
        return message.replaceAll("file:/\\S*[^\\s.]", "SAVEPOINT");
    }

    private static void set(Configuration config, Object value, String... names) {
        for (String name : names) config.setString(name, value.toString());
    }
}
