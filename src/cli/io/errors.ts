export const EXIT = { ok: 0, findings: 1, badInput: 2 } as const;

/** Input that the command cannot use. Its message is printed as it is. */
export class UsageError extends Error {}

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  ENOSPC: "the disk is full",
};

/** Runs a file operation, and words its failure. `action` is such as "read Order.java". */
export function attempt<T>(action: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    throw new UsageError(`Cannot ${action}: ${REASONS[String(error.code)] ?? error.message}.`);
  }
}
