package reference.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SQL text that holds several statements. */
final class Script {
    /** A comment, a string, a quoted name, a word or one other character. */
    private static final Pattern TOKEN =
            Pattern.compile("--[^\n]*|/\\*.*?\\*/|'[^']*'|`[^`]*`|\\w+|\\S", Pattern.DOTALL);

    private Script() {}

    /** Cuts a script at its semicolons. A statement set, which comes last, stays whole. */
    static List<String> split(String script) {
        var statements = new ArrayList<String>();
        int start = -1;
        boolean inSet = false;
        for (Matcher m = TOKEN.matcher(script); m.find(); ) {
            String token = m.group();
            if (token.startsWith("--") || token.startsWith("/*")) continue;
            if (start < 0) {
                start = m.start();
                inSet = token.equalsIgnoreCase("EXECUTE");
            }
            if (token.equals(";") && !inSet) {
                statements.add(script.substring(start, m.start()));
                start = -1;
            }
        }
        if (start >= 0) statements.add(script.substring(start));
        return statements;
    }
}
