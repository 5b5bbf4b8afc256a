import type { Finding, Place } from "../../../format/finding";
import { finding } from "../../../rules/finding";
import type { OldSourcePart } from "../../../rules/savepoint-rules";
import { isRefused, type Action, type Cause } from "../../restore/action";
import type { Failure } from "../../restore/failure";
import type { Restore } from "../../restore/restore";
import type { Comparison } from "../comparison";
import type { Pair } from "../pair";

/** What a rule sees besides its pair. It never sees what other rules have found. */
export interface Context {
  comparison: Comparison;
  /** The exception, if this is what ends the restore. Flink never gets to the other causes. */
  thrownBy: (cause: Cause) => Pick<Finding, "exception">;
  /** The first record's failure that is put down to this. */
  failureBy: (cause: Cause) => Failure | undefined;
}

/** Without an outcome, the rules tell what the types alone show. */
export function contextOf(comparison: Comparison, outcome?: Restore): Context {
  const stop = outcome?.stop;
  const stopCause = stop?.reason === "serializers" ? refusedIn(comparison.root) : stop?.cause;
  const byCause = new Map(
    outcome?.failures.toReversed().map((failure) => [failure.cause, failure]),
  );
  return {
    comparison,
    thrownBy: (cause) =>
      cause === stopCause && stop?.exception ? { exception: stop.exception } : {},
    failureBy: (cause) => byCause.get(cause),
  };
}

/** The check's exception names no field, so it is told at the first that the user declared. */
function refusedIn({ action, parts }: Pair): Action | undefined {
  if (action.compatibility !== "incompatible") return undefined;
  const inner = parts.map(refusedIn).find(Boolean);
  return inner ?? (isRefused(action) ? action : undefined);
}

/** Tells of a value that fails where no other rule says why. */
export function valueRejected(
  { path, message: exception }: Failure,
  ranges?: Partial<Place>,
): Finding {
  return finding("type/value-rejected", { ...ranges, path }, { path }, { exception });
}

/** Tells of what a savepoint does not hold, and only the old source could settle. */
export function oldSourceNeeded(place: Place, types: string[], about: OldSourcePart): Finding {
  return finding("type/old-source-needed", place, { path: place.path, types, about });
}
