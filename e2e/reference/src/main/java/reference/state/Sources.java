package reference.state;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The Java files of one side, and javac. */
public final class Sources {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    /** Shared, because opening Flink's jars takes longer than compiling a case. */
    private static final StandardJavaFileManager FILES =
            JAVAC.getStandardFileManager(null, null, StandardCharsets.UTF_8);

    private final Path folder;
    private final Path classes;
    private int count;
    private boolean usesLombok;

    public Sources(Path sideFolder) throws IOException {
        folder = Files.createDirectories(sideFolder.resolve("src"));
        classes = Files.createDirectories(sideFolder.resolve("classes"));
    }

    /** Every Java file below here is compiled. */
    public Path folder() {
        return folder;
    }

    boolean isEmpty() {
        return count == 0;
    }

    public void add(String name, String text) throws IOException {
        // One folder for each file, because two packages may hold files of one name.
        Path own = Files.createDirectories(folder.resolve(String.valueOf(count++)));
        Files.writeString(own.resolve(Path.of(name).getFileName()), text);
        usesLombok |= text.contains("lombok");
    }

    /** Returns the folder of class files. */
    public Path compile() throws IOException {
        List<Path> files;
        try (Stream<Path> found = Files.walk(folder)) {
            files = found.filter(Files::isRegularFile).sorted().toList();
        }
        if (files.isEmpty()) return classes;

        var problems = new DiagnosticCollector<JavaFileObject>();
        List<String> options = usesLombok ? List.of() : List.of("-proc:none");
        synchronized (FILES) {
            FILES.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
            var units = FILES.getJavaFileObjectsFromPaths(files);
            if (JAVAC.getTask(null, FILES, problems, options, null, units).call()) return classes;
        }
        List<String> errors = problems.getDiagnostics().stream()
                .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
                .map(problem -> "line " + problem.getLineNumber() + ": " + problem.getMessage(null))
                .toList();
        throw new IllegalArgumentException("does not compile: " + errors);
    }
}
