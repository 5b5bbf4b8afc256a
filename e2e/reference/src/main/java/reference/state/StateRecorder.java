package reference.state;

import java.util.List;
import reference.common.CaseFolder;

/**
 * One phase of `state` cases on the Flink on the class path: {@code StateRecorder write|restore FOLDER...}.
 * The phases run in different JVMs, so that each can have its own release.
 */
public final class StateRecorder {
    private static final int JOBS_AT_ONCE = 3;
    private static final String WRITTEN = "written.json";

    public static void main(String[] args) throws Exception {
        boolean writing = args[0].equals("write");
        List<String> folders = List.of(args).subList(1, args.length);
        try (Cluster cluster = new Cluster(2 * JOBS_AT_ONCE)) {
            CaseFolder.forEach(folders, JOBS_AT_ONCE, folder -> {
                Scenario scenario = new Scenario(folder.scenario(), folder.path());
                if (writing) {
                    folder.write(WRITTEN, new WritePhase(scenario).run(cluster));
                } else {
                    folder.finish(new RestorePhase(scenario, folder.read(WRITTEN, Written.class)).run(cluster));
                }
            });
        }
        // Flink leaves threads that would keep the JVM alive.
        System.exit(0);
    }
}
