import type { SavedOperator } from "../savepoint/savepoint";

/** What Flink knows of an operator of the new job when it hands out a savepoint's state. */
export interface Claimant {
  /** Absent where only a run would tell. */
  parallelism?: number;
  maxParallelism?: number;
  setsMaxParallelism: boolean;
}

/** Flink derives no max parallelism below this one. */
export const LEAST_DERIVED = 128;

/**
 * As `Checkpoints.loadAndValidateCheckpoint` and `checkParallelismPreconditions`. An operator
 * that sets no max parallelism takes over the savepoint's. Both checks apply to stateless operators too.
 */
export function parallelismRefusal(
  { maxParallelism: saved }: Pick<SavedOperator, "maxParallelism">,
  { parallelism, maxParallelism, setsMaxParallelism }: Claimant,
): "max-changed" | "too-high" | undefined {
  if (saved === undefined) return undefined;
  if (setsMaxParallelism && maxParallelism !== undefined && maxParallelism !== saved)
    return "max-changed";
  return parallelism !== undefined && parallelism > saved ? "too-high" : undefined;
}
