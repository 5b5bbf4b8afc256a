package reference.common;

import java.util.Objects;

/** Exceptions as text, without what changes from one run to the next. */
public final class Failures {
    private static final int LONGEST_MESSAGE = 400;

    private Failures() {}

    public static Throwable rootCause(Throwable error) {
        return error.getCause() == null ? error : rootCause(error.getCause());
    }

    public static String describe(Throwable error) {
        return describe(error.getClass().getName(), error.getMessage());
    }

    public static String describe(String type, String message) {
        String text = Objects.toString(message, "");
        if (text.startsWith(type)) text = text.substring(type.length()).replaceFirst("^: ", "");
        text = text.replaceAll("@[0-9a-f]{1,8}\\b", "") // identity hashes
                .replaceAll("\\s+", " ")
                .replaceAll("[^ -~]", "?");
        return text.isEmpty() ? type : type + ": " + text.substring(0, Math.min(text.length(), LONGEST_MESSAGE));
    }
}
