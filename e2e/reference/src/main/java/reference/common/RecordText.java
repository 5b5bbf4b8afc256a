package reference.common;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Cuts a scenario's `records` into the text of each record. */
public final class RecordText {
    private RecordText() {}

    /** From JSON Lines, or from one array that lists the records. */
    public static List<String> split(String text) throws IOException {
        List<String> values = lines(text);
        return values.size() == 1 && values.get(0).startsWith("[") ? values(text, true) : values;
    }

    /** From JSON Lines alone, for a type whose records are arrays themselves. */
    public static List<String> lines(String text) throws IOException {
        return values(text, false);
    }

    private static List<String> values(String text, boolean insideArray) throws IOException {
        List<String> values = new ArrayList<>();
        try (JsonParser parser = Json.MAPPER.createParser(text)) {
            if (insideArray) parser.nextToken();
            while (parser.nextToken() != null && !parser.currentToken().isStructEnd()) {
                int start = (int) parser.currentTokenLocation().getCharOffset();
                parser.skipChildren().finishToken();
                values.add(text.substring(start, (int) parser.currentLocation().getCharOffset()));
            }
        }
        return values;
    }
}
