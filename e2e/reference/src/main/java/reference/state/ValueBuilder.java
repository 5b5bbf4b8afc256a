package reference.state;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.apache.avro.specific.SpecificRecordBase;
import reference.common.AvroValues;
import reference.common.Json;

/** Turns JSON records into Java objects, by reflection on fields alone. */
@SuppressWarnings({"unchecked", "rawtypes"})
final class ValueBuilder {
    private static final List<Class<?>> CONTAINERS = List.of(
            ArrayList.class, HashSet.class, TreeSet.class, ArrayDeque.class, HashMap.class, TreeMap.class);

    private final Side side;
    private final Set<RuntimeClass> runtimeClasses;

    /** Each "@class" that is met is added to {@code runtimeClasses}. */
    ValueBuilder(Side side, Set<RuntimeClass> runtimeClasses) {
        this.side = side;
        this.runtimeClasses = runtimeClasses;
    }

    Object build(JsonNode json) throws Exception {
        if (side.genericSchema() != null) return AvroValues.fromJson(side.genericSchema(), json.toString());
        return build(json, side.javaType(), "");
    }

    private Object build(JsonNode json, JavaType type, String path) throws Exception {
        Class<?> raw = type.getRawClass();
        if (json.isNull()) return null;
        if (json.has("@class")) {
            String name = json.get("@class").asText();
            runtimeClasses.add(new RuntimeClass(path, name));
            return buildObject(json, Reflection.typeOf(Objects.requireNonNull(side.find(name), name)), path);
        }
        if (SpecificRecordBase.class.isAssignableFrom(raw)) return GeneratedRecords.fromJson(raw, json.toString());
        if (raw == Optional.class) return Optional.of(build(json, type.containedTypeOrUnknown(0), path));
        if (raw == byte[].class) return Base64.getDecoder().decode(json.asText());
        if (raw.isArray()) return buildArray(json, type, path);
        if (json.isArray()) return buildCollection(json, type, path);
        if (Map.class.isAssignableFrom(raw)) return buildMap(json, type, path);
        return json.isObject() ? buildObject(json, type, path) : buildScalar(json, raw);
    }

    private Object buildArray(JsonNode json, JavaType type, String path) throws Exception {
        Object array = Array.newInstance(type.getRawClass().getComponentType(), json.size());
        for (int i = 0; i < json.size(); i++) {
            Array.set(array, i, build(json.get(i), type.getContentType(), path + "[]"));
        }
        return array;
    }

    private Object buildCollection(JsonNode json, JavaType type, String path) throws Exception {
        var collection = (Collection<Object>) newContainer(type.getRawClass(), Collection.class);
        for (JsonNode item : json) {
            collection.add(build(item, Reflection.orObject(type.getContentType()), path + "[]"));
        }
        return collection;
    }

    private Object buildMap(JsonNode json, JavaType type, String path) throws Exception {
        var map = (Map<Object, Object>) newContainer(type.getRawClass(), Map.class);
        for (var entry : json.properties()) {
            Object key = build(Json.NODES.textNode(entry.getKey()), type.getKeyType(), path + "{key}");
            map.put(key, build(entry.getValue(), type.getContentType(), path + "{value}"));
        }
        return map;
    }

    private static Object newContainer(Class<?> declared, Class<?> kind) throws ReflectiveOperationException {
        Class<?> chosen = CONTAINERS.stream()
                .filter(candidate -> declared.isAssignableFrom(candidate) && kind.isAssignableFrom(candidate))
                .findFirst()
                .orElse(declared);
        return chosen.getConstructor().newInstance();
    }

    /** No constructor runs, except a record's: the input alone decides what gets written. */
    private Object buildObject(JsonNode json, JavaType type, String path) throws Exception {
        Class<?> raw = type.getRawClass();
        Map<Field, Object> values = new LinkedHashMap<>();
        for (Field field : Reflection.visibleFields(raw)) {
            JsonNode value = json.get(field.getName());
            if (value == null) throw new IllegalArgumentException("the record lacks " + field);
            values.put(field, build(value, Reflection.fieldType(type, field), Reflection.fieldPath(path, field)));
        }
        if (raw.isRecord()) {
            Class[] components = values.keySet().stream().map(Field::getType).toArray(Class[]::new);
            var canonical = raw.getDeclaredConstructor(components);
            canonical.setAccessible(true);
            return canonical.newInstance(values.values().toArray());
        }
        Object object = Reflection.allocate(raw);
        for (var entry : values.entrySet()) entry.getKey().set(object, entry.getValue());
        return object;
    }

    private static Object buildScalar(JsonNode json, Class<?> raw) throws Exception {
        String text = json.asText();
        if (raw.isEnum()) return Enum.valueOf((Class) raw, text);
        if (raw == UUID.class) return UUID.fromString(text);
        if (Date.class.isAssignableFrom(raw)) return raw.getConstructor(long.class).newInstance(json.asLong());
        if (raw.getPackageName().equals("java.time")) {
            return raw.getMethod("parse", CharSequence.class).invoke(null, text);
        }
        if (raw == float.class || raw == Float.class) return Float.parseFloat(text);
        if (raw == double.class || raw == Double.class) return Double.parseDouble(text);
        if (raw == BigDecimal.class) return new BigDecimal(text);
        if (json.isTextual() && raw.isInstance(text)) return text;
        if (json.isFloatingPointNumber() && raw.isInstance(0d)) return json.asDouble();
        return Json.MAPPER.treeToValue(json, raw);
    }
}
