package migration;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.SortedSet;

/** Takes the old job's classes out of a value. OldObject says what is left. */
final class Neutral {
    private Neutral() {}

    static Object of(Object value) throws ReflectiveOperationException {
        if (value == null || value instanceof byte[]) {
            return value;
        }
        if (value instanceof Enum) {
            Enum<?> constant = (Enum<?>) value;
            return new OldSymbol(nameOf(constant.getDeclaringClass()), constant.name());
        }
        if (NeutralAvro.isAvro(value)) {
            return NeutralAvro.of(value);
        }
        if (comparatorOf(value) != null) {
            throw cannotExport(value.getClass(), "its comparator would be lost");
        }
        if (value instanceof Optional) {
            return of(((Optional<?>) value).orElse(null));
        }
        if (value instanceof ByteBuffer) {
            return bytesOf((ByteBuffer) value);
        }
        if (value instanceof Map) {
            return ofMap((Map<?, ?>) value);
        }
        if (value instanceof Collection) {
            return ofArray(((Collection<?>) value).toArray());
        }
        if (value.getClass().isArray()) {
            return ofArray(value);
        }
        return isJdk(value.getClass()) ? value : ofObject(value);
    }

    private static Map<Object, Object> ofMap(Map<?, ?> map) throws ReflectiveOperationException {
        Map<Object, Object> entries = new LinkedHashMap<>();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            entries.put(of(entry.getKey()), of(entry.getValue()));
        }
        if (entries.size() < map.size()) {
            throw cannotExport(map.getClass(), "two of its keys have the same content");
        }
        return entries;
    }

    private static List<Object> ofArray(Object array) throws ReflectiveOperationException {
        List<Object> items = new ArrayList<>();
        for (int i = 0; i < Array.getLength(array); i++) {
            items.add(of(Array.get(array, i)));
        }
        return items;
    }

    /** Reads the fields that Flink stores, and as Flink does: without calling a getter. */
    private static OldObject ofObject(Object object) throws ReflectiveOperationException {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (Class<?> owner = object.getClass(); owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) != 0) {
                    continue;
                }
                if (fields.containsKey(field.getName())) {
                    throw cannotExport(object.getClass(), "it has two fields " + field.getName());
                }
                field.setAccessible(true);
                fields.put(field.getName(), of(field.get(object)));
            }
        }
        return new OldObject(nameOf(object.getClass()), fields);
    }

    private static byte[] bytesOf(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        return bytes;
    }

    private static Comparator<?> comparatorOf(Object value) {
        if (value instanceof SortedMap) {
            return ((SortedMap<?, ?>) value).comparator();
        }
        if (value instanceof SortedSet) {
            return ((SortedSet<?>) value).comparator();
        }
        return value instanceof PriorityQueue ? ((PriorityQueue<?>) value).comparator() : null;
    }

    private static boolean isJdk(Class<?> type) {
        return type.getName().startsWith("java.");
    }

    private static String nameOf(Class<?> type) {
        return type.getCanonicalName() == null ? type.getName() : type.getCanonicalName();
    }

    private static RuntimeException cannotExport(Class<?> type, String reason) {
        return new UnsupportedOperationException("Cannot export " + type.getName() + ": " + reason);
    }
}
