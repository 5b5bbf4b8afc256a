import type { Finding, Place } from "../../../format/finding";
import type { OperatorFate } from "../../../format/job-report";
import { finding } from "../../../rules/finding";
import { EXCEPTIONS } from "../../restore/exceptions";
import type { Operator } from "../../source/job/job";
import { deploymentDoubt, pinnedAtHigher } from "./deployment";
import type { JobPair } from "./pair-jobs";
import type { OperatorPair } from "./pair-operators";
import { parallelismFinding } from "./parallelism";
import { wiringDoubt } from "./untraced";

export interface Fate {
  fate: OperatorFate;
  /** Why its states do not simply go to its successor. */
  cause?: Finding;
  /** What it takes for them to go there. */
  note?: Finding;
}

const UNMAPPED = { exception: EXCEPTIONS.unmappedOperator };

/** Whether Flink hands an operator's state to its successor. */
export function fateOf(pair: OperatorPair, job: JobPair): Fate {
  const { before, after, receiver } = pair;
  if (!before) return { fate: "added" };
  const doubt = wiringDoubt(pair, job);
  if (doubt) return { fate: "unknown", cause: doubt };

  const isHandedOver = receiver !== undefined && receiver === after;
  const lost =
    before.keepsState === "no" || isHandedOver ? undefined : lossOf(before, after, receiver);
  const refusal = receiver && parallelismFinding(before, receiver);
  if (refusal?.risk === "fails") return { fate: "refused", cause: refusal };
  const pinned = lost && after && !receiver && pinnedAtHigher(before, after, job);
  if (pinned) return { fate: "unknown", cause: pinned };
  if (lost) return lost;
  if (refusal) return { fate: "unknown", cause: refusal };
  if (!after) return { fate: "removed" };
  const assumed = deploymentDoubt(before, after, job);
  if (assumed?.risk === "unknown") return { fate: "unknown", cause: assumed };
  return { fate: "kept", note: assumed };
}

function lossOf(
  before: Operator,
  after: Operator | undefined,
  receiver: Operator | undefined,
): Fate {
  const place = {
    path: "",
    old: before.setAt?.uid ?? before.range,
    new: after?.setAt?.uid ?? after?.range,
  };
  if (receiver) {
    const params = { operator: before.label, receiver: receiver.label };
    const risk = before.keepsState === "yes" ? "changes-data" : "unknown";
    return {
      fate: "misplaced",
      cause: finding("job/state-misplaced", { ...place, new: receiver.range }, params, { risk }),
    };
  }
  return { fate: after ? "id-changed" : "removed", cause: whyUnmapped(before, after, place) };
}

/** Flink minds a missing operator only if the savepoint holds something for it. */
function whyUnmapped(before: Operator, after: Operator | undefined, place: Place): Finding {
  const { label: operator, uid } = before;
  if (
    after &&
    [before.idFrom, after.idFrom].includes("computed-uid") &&
    uid !== undefined &&
    after.uid !== undefined
  ) {
    return finding("job/name-untraced", place, { expression: uid, text: after.uid });
  }
  const isSure = before.keepsState === "yes";
  const details = isSure ? UNMAPPED : { risk: "unknown" as const };
  const [state] = before.states;
  const states = before.states.map(({ name }) => name);
  if (after && uid === undefined && after.uid === undefined) {
    return finding("job/id-changed", place, { operator, states, isSure }, details);
  }
  if (uid !== undefined && !state) return finding("job/uid-gone", place, { uid, isSure }, details);
  const name = state?.name ?? before.builtInStates[0] ?? operator;
  if (after)
    return finding(
      "job/uid-changed",
      place,
      { name, operator, states, from: uid, to: after.uid },
      details,
    );
  return finding("job/operator-removed", place, { name, operator, states, uid, isSure }, details);
}
