package reference.job;

import reference.state.JobFailure;

/** Flink refused or failed the job, as opposed to the recorder going wrong. The message is the root cause. */
final class JobRefused extends Exception {
    JobRefused(Throwable error) {
        super(JobFailure.describe(error));
    }
}
