package reference.state;

import com.fasterxml.jackson.databind.JavaType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All that Kryo's bytes for a type depend on, as text that two sides can be compared by. */
final class KryoShape {
    private final Map<String, List<String>> classes = new TreeMap<>();

    static String of(JavaType type) {
        KryoShape shape = new KryoShape();
        shape.visit(type);
        return type.toCanonical() + " " + shape.classes;
    }

    private void visit(JavaType type) {
        Class<?> raw = type.getRawClass();
        if (Reflection.isUserClass(raw) && !raw.isArray()) {
            List<String> members = new ArrayList<>();
            if (classes.putIfAbsent(type.toCanonical(), members) != null) return;
            addMembers(type, members);
        }
        if (type.getKeyType() != null) visit(type.getKeyType());
        if (type.getContentType() != null) visit(type.getContentType());
        type.getBindings().getTypeParameters().forEach(this::visit);
    }

    /** Field order is left out, because Kryo sorts fields by name. Enum order is kept. */
    private void addMembers(JavaType type, List<String> members) {
        Class<?> raw = type.getRawClass();
        if (raw.isEnum()) {
            for (Object constant : raw.getEnumConstants()) members.add(((Enum<?>) constant).name());
            return;
        }
        for (Field field : Reflection.fields(raw)) {
            JavaType fieldType = Reflection.fieldType(type, field);
            members.add(field.getName() + ":" + fieldType.toCanonical());
            visit(fieldType);
        }
        if (raw.isRecord()) members.add("(record)");
        Collections.sort(members);
    }
}
