package reference.state;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.apache.flink.api.common.typeinfo.TypeHint;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;

/**
 * The old or the new half of a scenario, as one class loader sees it.
 *
 * @param type the state's type as Java source
 * @param genericSchema the schema of GenericRecord state; otherwise null
 */
@SuppressWarnings("unchecked")
record Side(String type, Schema genericSchema, boolean ttl, URL classes, ClassLoader loader) {
    private static final String HINT = "RecorderTypeHint";

    static Side compile(JsonNode spec, Path folder) throws IOException {
        Sources sources = new Sources(folder);
        Schemas schemas = new Schemas();
        for (JsonNode file : spec.get("files")) {
            String name = file.get("name").asText();
            if (name.endsWith(".avsc")) schemas.add(file.get("text").asText());
            else sources.add(name, file.get("text").asText());
        }

        boolean avro = spec.path("format").asText(sources.isEmpty() ? "avro" : "java").equals("avro");
        String type = spec.path("type").textValue();
        if (type == null && !avro) throw new IllegalArgumentException("a Java side needs a `type`");
        Schema root = avro ? schemas.root(type) : null;
        boolean generic = avro && spec.path("avroClass").asText().equals("generic");
        if (avro) type = generic ? GenericRecord.class.getName() : root.getFullName();
        if (!generic) schemas.generateClasses(sources.folder());
        if (needsHint(type)) {
            String hint = "public class %s extends %s<%s> {}".formatted(HINT, TypeHint.class.getName(), type);
            sources.add(HINT + ".java", hint);
        }

        URL classes = sources.compile().toUri().toURL();
        ClassLoader loader = new URLClassLoader(new URL[] {classes}, Side.class.getClassLoader());
        return new Side(type, generic ? root : null, spec.path("ttl").asBoolean(), classes, loader);
    }

    private static boolean needsHint(String type) {
        return type.contains("<") || type.contains("[");
    }

    Side seenBy(ClassLoader other) {
        return new Side(type, genericSchema, ttl, classes, other);
    }

    /** Loads a class by its name in source code (dots before nested classes); null if absent. */
    Class<?> find(String sourceName) {
        for (String name : List.of(sourceName, "java.lang." + sourceName)) {
            while (true) {
                try {
                    return Class.forName(name, false, loader);
                } catch (ClassNotFoundException e) {
                    int dot = name.lastIndexOf('.');
                    if (dot < 0) break;
                    name = name.substring(0, dot) + "$" + name.substring(dot + 1);
                }
            }
        }
        return null;
    }

    JavaType javaType() {
        if (needsHint(type)) {
            var hint = (ParameterizedType) find(HINT).getGenericSuperclass();
            return Reflection.typeOf(hint.getActualTypeArguments()[0]);
        }
        Class<?> found = find(type);
        if (found == null) throw new IllegalArgumentException("no class " + type);
        return Reflection.typeOf(found);
    }

    /** Flink's own extraction; for a class it is the call that state descriptors make. */
    TypeInformation<Object> typeInfo() throws ReflectiveOperationException {
        if (genericSchema != null) return FlinkAvro.genericTypeInfo(genericSchema);
        if (needsHint(type)) return ((TypeHint<Object>) find(HINT).getConstructor().newInstance()).getTypeInfo();
        return TypeInformation.of((Class<Object>) javaType().getRawClass());
    }

    TypeSerializer<Object> serializer() throws ReflectiveOperationException {
        return Serializers.of(typeInfo());
    }
}
