import { isEarlier } from "../flink/releases";
import { savepointFrom } from "../flink/savepoint/structure-schema";
import type { FlinkRelease, StateSide } from "../format/state-scenario";

/**
 * A savepoint tells a range of releases, for which the last stands. If the new side's is among them,
 * the job is taken to stay on it, so that no upgrade is seen where there is none.
 */
export function writingRelease(
  { flink, savepoint }: StateSide,
  restoring: FlinkRelease,
): FlinkRelease {
  const [first, last] = (savepoint && savepointFrom(savepoint).origin?.flink) ?? [];
  const mayBeSame =
    first && flink === last && !isEarlier(restoring, first) && !isEarlier(last, restoring);
  return mayBeSame ? restoring : flink;
}
