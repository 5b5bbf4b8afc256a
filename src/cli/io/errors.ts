export const EXIT = { ok: 0, findings: 1, badInput: 2 } as const;

/** Input that the command cannot use. Its message is printed as it is, and each detail below it. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly details: string[] = [],
  ) {
    super(message);
  }
}

/** The output's reader, such as `head`, has stopped listening. That needs no message. */
export class OutputClosed extends Error {}

/** Output that was cut is no success. A check that has failed keeps its own exit code. */
export function markOutputCut(): void {
  process.exitCode ||= EXIT.badInput;
}

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  ELOOP: "its links go in a circle",
  ENOSPC: "the disk is full",
  EFBIG: "the file has reached the largest size that is allowed",
};

/** Runs a file operation, and words its failure. `action` is such as "read Order.java". */
export function attempt<T>(action: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw worded(action, error);
  }
}

/** The error to throw for one that a file operation gave. */
export function worded(action: string, error: unknown): unknown {
  if (!(error instanceof Error && "code" in error)) return error;
  if (error.code === "EPIPE") return new OutputClosed();
  return new UsageError(`Cannot ${action}: ${REASONS[String(error.code)] ?? error.message}.`);
}
