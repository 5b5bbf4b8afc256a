package reference.state;

import java.util.regex.PatternSyntaxException;
import org.apache.flink.util.SerializedThrowable;
import reference.common.Failures;

/** Flink refused or failed the job, as opposed to the recorder going wrong. */
public final class JobFailure extends Exception {
    enum Stage {
        BUILDING("building the job"),
        RESTORE("restore"),
        FIRST_ACCESS("first access"),
        NEXT_SAVEPOINT("next savepoint");

        final String label;

        Stage(String label) {
            this.label = label;
        }
    }

    private final Stage stage;

    JobFailure(Stage stage, Throwable cause) {
        super(stage.label, cause);
        this.stage = stage;
    }

    Stage stage() {
        return stage;
    }

    /** Whether Flink said no on purpose. It refuses keys and map keys that its check would migrate. */
    boolean isRefusal() {
        return stage == Stage.BUILDING || describe(this).contains("StateMigrationException");
    }

    /** The root cause, under its own class even if it crossed the cluster in a wrapper. */
    public static String describe(Throwable error) {
        Throwable cause = Failures.rootCause(error);
        // A stack that happens to overflow inside a regular expression is reported under another name.
        if (cause instanceof PatternSyntaxException && cause.getMessage().startsWith("Stack overflow")) {
            return StackOverflowError.class.getName();
        }
        return cause instanceof SerializedThrowable wrapper
                ? Failures.describe(wrapper.getOriginalErrorClassName(), wrapper.getMessage())
                : Failures.describe(cause);
    }
}
