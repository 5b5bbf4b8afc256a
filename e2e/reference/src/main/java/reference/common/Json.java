package reference.common;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** JSON that keeps every digit, and spells numbers in a way that no Java release affects. */
public final class Json {
    public static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    private Json() {}

    /** The shortest decimal that reads back as the same float; NaN and the infinities as text. */
    public static JsonNode number(float value) {
        if (value == 0 || !Float.isFinite(value)) return number((double) value);
        for (int digits = 1; ; digits++) {
            MathContext precision = new MathContext(digits, RoundingMode.HALF_EVEN);
            String decimal = new BigDecimal(value).round(precision).toString();
            if (Float.parseFloat(decimal) == value) return number(Double.parseDouble(decimal));
        }
    }

    public static JsonNode number(double value) {
        return Double.isFinite(value) ? NODES.numberNode(value) : NODES.textNode(Double.toString(value));
    }

    /** Equality under which 1.0 is 1. */
    public static boolean same(JsonNode a, JsonNode b) {
        return a.equals(Json::compareScalars, b);
    }

    private static int compareScalars(JsonNode a, JsonNode b) {
        if (a.isNumber() && b.isNumber()) return a.decimalValue().compareTo(b.decimalValue());
        return a.equals(b) ? 0 : 1;
    }
}
