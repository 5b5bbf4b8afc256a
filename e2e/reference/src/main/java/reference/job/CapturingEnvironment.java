package reference.job;

import java.lang.reflect.InvocationTargetException;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.datastream.DataStreamSource;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;
import reference.common.LoopbackCluster;

/** What a job's main method gets as its environment: one that hands the graph over in place of running it. */
final class CapturingEnvironment extends StreamExecutionEnvironment {
    private final int linePort;

    /** Ends main at its execute(). An Error, so that a job's own catch of Exception lets it pass. */
    private static final class Captured extends Error {
        final transient StreamGraph graph;

        Captured(StreamGraph graph) {
            this.graph = graph;
        }
    }

    private CapturingEnvironment(Configuration config, ClassLoader loader, int linePort) {
        super(config, loader);
        this.linePort = linePort;
    }

    /** Runs main without arguments. Flink keeps the factory for each thread, so jobs can be built side by side. */
    static StreamGraph graphOf(Job job, int linePort) throws ReflectiveOperationException, JobRefused {
        initializeContextEnvironment(jobsOwn -> {
            Configuration config = job.configuration();
            config.addAll(jobsOwn);
            return new CapturingEnvironment(config, job.loader(), linePort);
        });
        try {
            var main = job.loader().loadClass(job.mainClass()).getMethod("main", String[].class);
            main.setAccessible(true);
            main.invoke(null, (Object) new String[0]);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Captured captured) return captured.graph;
            throw new JobRefused(e);
        }
        throw new IllegalArgumentException(job.mainClass() + " never calls execute()");
    }

    @Override
    public JobClient executeAsync(StreamGraph graph) {
        throw new Captured(graph);
    }

    /** Whatever address a job names, it reads from the recorder's own LineServer. */
    @Override
    public DataStreamSource<String> socketTextStream(String host, int port, String delimiter, long retries) {
        return super.socketTextStream(LoopbackCluster.ADDRESS, linePort, delimiter, retries);
    }
}
