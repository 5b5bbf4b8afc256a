package migration;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.objenesis.ObjenesisHelper;

/** Builds an object as Flink does on a restore: by its fields, without calling a setter. */
final class NewObject<T> {
    private final Class<T> type;
    private final Map<String, Object> values = new HashMap<>();

    private NewObject(Class<T> type) {
        this.type = type;
    }

    static <T> NewObject<T> of(Class<T> type) {
        return new NewObject<>(type);
    }

    NewObject<T> set(String field, Object value) {
        values.put(field, value);
        return this;
    }

    /** A field that was not set keeps what the no-argument constructor gives it. */
    T build() {
        try {
            boolean isRecord = type.getSuperclass().getName().equals("java.lang.Record");
            return isRecord ? buildRecord() : buildObject();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot build " + type.getName() + values, e);
        }
    }

    private T buildObject() throws ReflectiveOperationException {
        T object = blank();
        for (Map.Entry<String, Object> value : values.entrySet()) {
            Field field = find(value.getKey());
            field.setAccessible(true);
            field.set(object, value.getValue());
        }
        return object;
    }

    /** Like Kryo, runs no constructor where there is none without arguments. */
    private T blank() throws ReflectiveOperationException {
        try {
            return construct(type.getDeclaredConstructor());
        } catch (NoSuchMethodException e) {
            return type.cast(ObjenesisHelper.newInstance(type));
        }
    }

    private Field find(String name) throws NoSuchFieldException {
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    return field;
                }
            }
        }
        throw new NoSuchFieldException(name);
    }

    private T buildRecord() throws ReflectiveOperationException {
        Field[] components =
                Arrays.stream(type.getDeclaredFields())
                        .filter(field -> !Modifier.isStatic(field.getModifiers()))
                        .toArray(Field[]::new);
        Class<?>[] types = new Class<?>[components.length];
        Object[] arguments = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            types[i] = components[i].getType();
            Object zero = Array.get(Array.newInstance(types[i], 1), 0);
            arguments[i] = values.getOrDefault(components[i].getName(), zero);
        }
        return construct(type.getDeclaredConstructor(types), arguments);
    }

    private T construct(Constructor<T> constructor, Object... arguments)
            throws ReflectiveOperationException {
        constructor.setAccessible(true);
        return constructor.newInstance(arguments);
    }
}
