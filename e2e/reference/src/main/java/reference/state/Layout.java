package reference.state;

import static reference.state.Reflection.peek;

import com.fasterxml.jackson.databind.JavaType;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.flink.api.common.typeinfo.TypeInformation;

/**
 * The serializers that Flink chose for a type, and the shape of what it left to Kryo.
 *
 * @param serializers field path to the serializer's simple class name
 * @param kryo place where Kryo takes over, to a description of every class reached from there
 */
record Layout(Map<String, String> serializers, Map<String, String> kryo) {
    Layout() {
        this(new LinkedHashMap<>(), new TreeMap<>());
    }

    static Layout of(Side side, Collection<RuntimeClass> runtimeClasses) throws ReflectiveOperationException {
        Layout layout = new Layout();
        layout.walk(side.serializer(), side.javaType(), "");
        for (RuntimeClass runtime : runtimeClasses) layout.addRuntimeClass(runtime, side.find(runtime.name()));
        return layout;
    }

    boolean hasAvro() {
        return serializers.containsValue("AvroSerializer");
    }

    private void addRuntimeClass(RuntimeClass runtime, Class<?> type) throws ReflectiveOperationException {
        String place = runtime.path() + "@" + runtime.name();
        if (kryo.keySet().stream().anyMatch(start -> contains(start, runtime.path()))) {
            kryo.put(place, type == null ? "absent" : KryoShape.of(Reflection.typeOf(type)));
        } else if (type != null) {
            Layout subclass = new Layout();
            subclass.walk(Serializers.of(TypeInformation.of(type)), Reflection.typeOf(type), place);
            kryo.putAll(subclass.kryo);
        }
    }

    private static boolean contains(String outer, String path) {
        if (outer.isEmpty() || outer.equals(path)) return true;
        return path.startsWith(outer) && ".[{".indexOf(path.charAt(outer.length())) >= 0;
    }

    private void walk(Object serializer, JavaType type, String path) throws ReflectiveOperationException {
        String name = serializer.getClass().getSimpleName();
        if (name.equals("NullableSerializer")) {
            walk(peek(serializer, "originalSerializer"), type, path);
            return;
        }
        serializers.put(path, name);
        JavaType content = Reflection.orObject(type.getContentType());
        switch (name) {
            case "KryoSerializer" -> kryo.put(path, KryoShape.of(type));
            case "PojoSerializer", "TupleSerializer" -> walkFields(serializer, type, path);
            case "GenericArraySerializer" -> walk(peek(serializer, "componentSerializer"), content, path + "[]");
            case "ListSerializer", "SetSerializer" -> walk(peek(serializer, "elementSerializer"), content, path + "[]");
            case "MapSerializer" -> {
                walk(peek(serializer, "keySerializer"), Reflection.orObject(type.getKeyType()), path + "{key}");
                walk(peek(serializer, "valueSerializer"), content, path + "{value}");
            }
            default -> {}
        }
    }

    private void walkFields(Object serializer, JavaType type, String path) throws ReflectiveOperationException {
        boolean tuple = serializer.getClass().getSimpleName().equals("TupleSerializer");
        Object[] nested = (Object[]) peek(serializer, "fieldSerializers");
        for (int i = 0; i < nested.length; i++) {
            Field field = tuple ? type.getRawClass().getField("f" + i) : ((Field[]) peek(serializer, "fields"))[i];
            walk(nested[i], Reflection.fieldType(type, field), Reflection.fieldPath(path, field));
        }
    }
}
