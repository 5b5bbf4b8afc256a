// Where the code sets no parallelism the deployment does, and with it the chains and the generated ids.
import type { Finding } from "../../../format/finding";
import { finding } from "../../../rules/finding";
import type { Operator } from "../../source/job/job";
import type { JobPair } from "./pair-jobs";

/**
 * For an operator that finds its state at the assumed parallelism, but would not at another. It is
 * only a note where a savepoint shows the parallelism, or where the user has pinned the id that holds.
 */
export function deploymentDoubt(
  before: Operator,
  after: Operator,
  job: JobPair,
): Finding | undefined {
  const parallelism = job.new.deployment?.parallelism ?? 1;
  if (before.keepsState === "no" || isKeptWhenRescaled(before, after, parallelism))
    return undefined;
  const isKnown = job.old.savepoint !== undefined || after.uidHash !== undefined;
  return finding(
    "job/id-depends-on-parallelism",
    { path: "", old: before.range, new: after.range },
    { operator: after.label, parallelism },
    isKnown ? { risk: "none" } : {},
  );
}

/** For an operator that is pinned to the id which it had at a higher parallelism, as Flink's UI shows it. */
export function pinnedAtHigher(
  before: Operator,
  after: Operator,
  job: JobPair,
): Finding | undefined {
  const isPinned = after.uidHash !== undefined && after.uidHash === before.rescaledId;
  if (!isPinned || job.old.savepoint) return undefined;
  const place = { path: "", old: before.range, new: after.range };
  return finding("job/id-depends-on-parallelism", place, { operator: after.label });
}

function isKeptWhenRescaled(before: Operator, after: Operator, parallelism: number): boolean {
  if (!before.hasNoCode) return [after.uidHash, after.rescaledId].includes(before.rescaledId);
  // A savepoint that was taken at Flink's default leaves nothing assumed.
  const ranAtOne = before.parallelism === 1 && parallelism === 1;
  return ranAtOne || after.uidHash !== undefined || after.rescaledId === after.id;
}
