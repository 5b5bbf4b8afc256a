package reference.state;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Fields and their generic types, which Jackson resolves independently of Flink. */
public final class Reflection {
    private Reflection() {}

    /** A class from the scenario's sources, not from the JDK or a library. */
    static boolean isUserClass(Class<?> type) {
        return !type.getModule().isNamed() && type.getClassLoader() != Reflection.class.getClassLoader();
    }

    /** Instance fields that are not transient, the subclass's first. */
    static List<Field> fields(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; owner != null && !owner.getModule().isNamed(); owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                int modifiers = field.getModifiers();
                if (field.isSynthetic() || Modifier.isStatic(modifiers) || Modifier.isTransient(modifiers)) continue;
                field.setAccessible(true);
                fields.add(field);
            }
        }
        return fields;
    }

    /** JSON has one key for each name, so a shadowed field is neither set nor shown. */
    static List<Field> visibleFields(Class<?> type) {
        Set<String> names = new HashSet<>();
        return fields(type).stream().filter(field -> names.add(field.getName())).toList();
    }

    static JavaType fieldType(JavaType owner, Field field) {
        JavaType declaring = owner.findSuperType(field.getDeclaringClass());
        if (declaring == null) return typeOf(field.getType());
        return TypeFactory.defaultInstance().resolveMemberType(field.getGenericType(), declaring.getBindings());
    }

    public static JavaType typeOf(Type type) {
        return TypeFactory.defaultInstance().constructType(type);
    }

    static JavaType orObject(JavaType type) {
        return type == null ? TypeFactory.unknownType() : type;
    }

    static String fieldPath(String parent, Field field) {
        return parent.isEmpty() ? field.getName() : parent + "." + field.getName();
    }

    /** Reads a field that Flink does not expose. */
    public static Object peek(Object object, String name) throws ReflectiveOperationException {
        for (Class<?> owner = object.getClass(); owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!field.getName().equals(name)) continue;
                field.setAccessible(true);
                return field.get(object);
            }
        }
        throw new NoSuchFieldException(object.getClass().getName() + "." + name);
    }

    /** An instance on which no constructor or initializer has run. */
    static Object allocate(Class<?> type) throws ReflectiveOperationException {
        Field unsafe = sun.misc.Unsafe.class.getDeclaredField("theUnsafe");
        unsafe.setAccessible(true);
        return ((sun.misc.Unsafe) unsafe.get(null)).allocateInstance(type);
    }
}
