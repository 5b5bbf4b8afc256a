package reference.job;

import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Standard output, counted by job. A task's thread is known by the classes that its class loader was given. */
final class PrintedLines extends OutputStream {
    private final Map<String, Integer> counts = new ConcurrentHashMap<>();

    int of(Job job) {
        return counts.getOrDefault(job.classes().toString(), 0);
    }

    @Override
    public void write(int character) {
        if (character == '\n' && Thread.currentThread().getContextClassLoader() instanceof URLClassLoader loader) {
            for (URL classes : loader.getURLs()) counts.merge(classes.toString(), 1, Integer::sum);
        }
    }
}
