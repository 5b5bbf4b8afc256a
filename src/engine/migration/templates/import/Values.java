package migration;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** The steps that Conversion is made of. Each takes a value as OldObject holds it. Null stays null. */
@SuppressWarnings("unchecked")
final class Values {
    private Values() {}

    static Short toShort(Object old) {
        return old == null ? null : ((Number) old).shortValue();
    }

    static Integer toInteger(Object old) {
        return old == null ? null : ((Number) old).intValue();
    }

    static Long toLong(Object old) {
        return old == null ? null : ((Number) old).longValue();
    }

    static Float toFloat(Object old) {
        return old == null ? null : ((Number) old).floatValue();
    }

    static Double toDouble(Object old) {
        return old == null ? null : ((Number) old).doubleValue();
    }

    static BigInteger toBigInteger(Object old) {
        return old == null ? null : new BigInteger(old.toString());
    }

    /** Takes a double as it prints: 0.1, and not the nearest binary fraction. NaN throws. */
    static BigDecimal toBigDecimal(Object old) {
        return old == null ? null : new BigDecimal(old.toString());
    }

    static String toText(Object old) {
        return old == null ? null : old.toString();
    }

    static Instant toInstant(Object old) {
        return old == null ? null : ((Date) old).toInstant();
    }

    static ByteBuffer toByteBuffer(Object old) {
        return old == null ? null : ByteBuffer.wrap((byte[]) old);
    }

    /** The same time in a finer unit. Throws if that overflows. */
    static Long times(long factor, Object old) {
        return old == null ? null : Math.multiplyExact(factor, ((Number) old).longValue());
    }

    /** The constant of the same name. */
    static <E> E constant(Class<E> type, Object old) {
        if (old == null) {
            return null;
        }
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equals(old.toString()))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException(type + " has no constant " + old));
    }

    static boolean isOneOf(Object old, String... names) {
        return old != null && List.of(names).contains(old.toString());
    }

    /** Whether it needs no conversion whatever the declared type: a number, a string, a date. */
    static boolean isPlain(Object old) {
        return !(old instanceof OldObject
                || old instanceof OldSymbol
                || old instanceof List
                || old instanceof Map);
    }

    static Object array(Object old, Class<?> elementType, Function<Object, ?> convert) {
        if (old == null) {
            return null;
        }
        List<?> items = (List<?>) old;
        Object array = Array.newInstance(elementType, items.size());
        for (int i = 0; i < items.size(); i++) {
            Array.set(array, i, convert.apply(items.get(i)));
        }
        return array;
    }

    static Object list(Object old, Collection<?> target, Function<Object, ?> convert) {
        if (old == null) {
            return null;
        }
        for (Object item : (List<?>) old) {
            ((Collection<Object>) target).add(convert.apply(item));
        }
        return target;
    }

    /** {@code merge} says what to keep of two elements that become equal. */
    static <T> Object set(
            Object old, Set<?> target, Function<Object, ?> convert, BinaryOperator<T> merge) {
        if (old == null) {
            return null;
        }
        Map<T, T> distinct = new LinkedHashMap<>();
        for (Object item : (List<?>) old) {
            T converted = (T) convert.apply(item);
            put(distinct, converted, converted, merge);
        }
        ((Set<T>) target).addAll(distinct.values());
        return target;
    }

    /** {@code merge} says what to keep of two values whose keys become equal. */
    static <T> Object map(
            Object old,
            Map<?, ?> target,
            Function<Object, ?> convertKey,
            Function<Object, ?> convertValue,
            BinaryOperator<T> merge) {
        if (old == null) {
            return null;
        }
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) old).entrySet()) {
            T value = (T) convertValue.apply(entry.getValue());
            put((Map<Object, T>) target, convertKey.apply(entry.getKey()), value, merge);
        }
        return target;
    }

    private static <K, T> void put(Map<K, T> map, K key, T value, BinaryOperator<T> merge) {
        map.put(key, map.containsKey(key) ? merge.apply(map.get(key), value) : value);
    }

    /** For keys that were expected to stay distinct. */
    static Object unexpectedMerge(Object first, Object second) {
        throw new IllegalStateException(
                "Two keys became one. Write a merge for what they hold: " + first + ", " + second);
    }

    /** Which subclass, or which branch of a union, a value is. */
    static String typeOf(Object old) {
        if (old instanceof OldObject) {
            return ((OldObject) old).type;
        }
        if (old instanceof OldSymbol) {
            return ((OldSymbol) old).type;
        }
        if (old instanceof List) {
            return "list";
        }
        return old instanceof Map ? "map" : old.getClass().getCanonicalName();
    }
}
