import type { Savepoint } from "../../../savepoint/savepoint";
import type { Job } from "../job";

/**
 * The job at the parallelism that its savepoint was taken at. A deployment sets that, as with `-p`,
 * and Flink chains only operators of equal parallelism, so the generated ids depend on it.
 */
export function asDeployed(job: Job, { operators }: Savepoint): Job {
  const saved = new Map(operators.map(({ id, parallelism }) => [id, parallelism]));
  const higher = [...new Set(operators.map(({ parallelism = 1 }) => parallelism))].filter(
    (each) => each > 1,
  );
  const candidates = [job, ...higher.flatMap((each) => job.deployment?.at(each) ?? [])];
  const likeness = (candidate: Job): number => {
    const found = candidate.operators.filter(({ id }) => id !== undefined && saved.has(id));
    return (
      found.length +
      found.filter(({ id = "", parallelism }) => saved.get(id) === parallelism).length
    );
  };
  return candidates.reduce((best, each) => (likeness(each) > likeness(best) ? each : best));
}
