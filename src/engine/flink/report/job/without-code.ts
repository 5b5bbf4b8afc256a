// Stands in for the comparisons of code, where the old job is known only by its savepoint.
import type { Finding } from "../../../format/finding";
import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { CodePart } from "../../../rules/savepoint-rules";
import type { Job, Operator } from "../../source/job/job";
import type { OperatorPair } from "./pair-operators";
import type { HeldState } from "./pair-states";

const SESSIONS = "merging-window-set";
const CEP_EVENTS = "sharedBuffer-events";

/** An id that the savepoint has settles it. One that it lacks may be there, if the new ids are not sure. */
export function idDoubt({ after, receiver }: OperatorPair, newJob: Job): Finding | undefined {
  if (receiver && receiver === after) return undefined;
  const [sketch] = newJob.untraced;
  const computed = (after ? [after] : newJob.operators).find(
    ({ idFrom }) => idFrom === "computed-uid",
  );
  if (computed) {
    return finding(
      "job/wiring-untraced",
      { path: "", new: computed.setAt?.uid ?? computed.range },
      { code: computed.uid ?? "" },
    );
  }
  if (!sketch || after?.idFrom === "uid") return undefined;
  return finding("job/wiring-untraced", { path: "", new: sketch.range }, { code: sketch.text });
}

/** Session windows find their contents through a state of their own, which other windows never wrote. */
export function sessionsAdded(before: Operator, after: Operator): Finding[] {
  const isAdded =
    before.timers === "time-window" &&
    !before.builtInStates.includes(SESSIONS) &&
    after.builtInStates.includes(SESSIONS);
  return isAdded
    ? [
        finding(
          "savepoint/sessions-added",
          { path: "", new: after.window?.range },
          { operator: after.label },
        ),
      ]
    : [];
}

/** Code that is trusted while it reads the same on both sides, and that has no old side here. */
export function untrustedCode({
  name,
  madeBy,
  range,
  configuredBy,
  encodedBy,
  isAssumed,
  operator: { pattern },
}: HeldState): Finding[] {
  const parts = [
    madeBy !== undefined && ({ about: "type", range } as const),
    configuredBy && ({ about: "ttl", range: configuredBy.range } as const),
    encodedBy && ({ about: "encoding", range } as const),
    isAssumed && ({ about: "library", range } as const),
    pattern && name === CEP_EVENTS && ({ about: "pattern", range: pattern.range } as const),
  ];
  return parts.flatMap((part) =>
    part
      ? finding(
          "savepoint/needs-old-code",
          { path: "", new: part.range },
          { name, about: part.about },
        )
      : [],
  );
}

/** One note on the code that gives restored state its meaning. */
export function uncomparedCode(pairs: OperatorPair[]): Finding[] {
  const heirs = pairs.flatMap(
    ({ before, after }) => (before?.hasNoCode && before.keepsState === "yes" && after) || [],
  );
  const parts = (["key", "window"] satisfies CodePart[]).filter((part) =>
    heirs.some((heir) => heir[part]),
  );
  return parts.length > 0 ? [finding("savepoint/code-not-compared", { path: "" }, { parts })] : [];
}

/** No snapshot describes the records in flight, and Flink reads them with the new serializers as they are. */
export function recordsInFlight({ savepoint }: Job, isReshaped: boolean): Finding[] {
  if (!savepoint?.hasInFlightData) return [];
  return [
    finding("savepoint/records-in-flight", { path: "" }, {}, isReshaped ? { risk: "unknown" } : {}),
  ];
}

/** A savepoint does not name its job. */
export function rivalJobs({ id, savepoint }: Job): Finding[] {
  if (!savepoint?.rivals.length) return [];
  return [
    finding(
      "savepoint/several-jobs",
      { path: "" },
      { job: simpleName(id), others: savepoint.rivals.map(simpleName) },
    ),
  ];
}
