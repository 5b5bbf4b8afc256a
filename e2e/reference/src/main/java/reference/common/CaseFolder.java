package reference.common;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Where run.mjs and a recorder meet. The folder arrives with scenario.json, and leaves with
 * result.json or, if the case cannot be recorded, failure.txt.
 */
public record CaseFolder(Path path) {
    public interface Step {
        void run(CaseFolder folder) throws Exception;
    }

    /** Runs the step in each folder. A case that fails does not stop the others. */
    public static void forEach(List<String> paths, int threads, Step step) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        for (String path : paths) {
            pool.execute(() -> new CaseFolder(Path.of(path).toAbsolutePath()).attempt(step));
        }
        pool.shutdown();
        pool.awaitTermination(1, TimeUnit.DAYS);
    }

    public JsonNode scenario() throws IOException {
        return read("scenario.json", JsonNode.class);
    }

    public void finish(Result result) throws IOException {
        write("result.json", result);
    }

    public <T> T read(String name, Class<T> type) throws IOException {
        return Json.MAPPER.readValue(path.resolve(name).toFile(), type);
    }

    public void write(String name, Object value) throws IOException {
        Json.MAPPER.writeValue(path.resolve(name).toFile(), value);
    }

    private void attempt(Step step) {
        try {
            step.run(this);
        } catch (Throwable error) {
            try {
                Files.writeString(path.resolve("failure.txt"), Failures.describe(Failures.rootCause(error)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
