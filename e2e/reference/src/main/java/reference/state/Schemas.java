package reference.state;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.compiler.specific.SpecificCompiler;

/** The .avsc files of one side. A file may use the names that earlier files define. */
public final class Schemas {
    private final Schema.Parser parser = new Schema.Parser();
    private final List<Schema> files = new ArrayList<>();

    public void add(String text) {
        files.add(parser.parse(text));
    }

    /** The type of that full name or, given null, the last file's. */
    Schema root(String fullName) {
        if (files.isEmpty()) throw new IllegalArgumentException("an Avro side needs an .avsc file");
        Schema root = fullName == null ? files.get(files.size() - 1) : parser.getTypes().get(fullName);
        if (root == null) throw new IllegalArgumentException("no schema " + fullName);
        return root;
    }

    /** With the compiler's defaults: strings are CharSequence, and decimals stay bytes. */
    public void generateClasses(Path folder) throws IOException {
        for (Schema schema : files) {
            SpecificCompiler compiler = new SpecificCompiler(schema);
            compiler.setOutputCharacterEncoding("UTF-8");
            compiler.compileToDestination(null, folder.toFile());
        }
    }
}
