import type { Finding, Place } from "../../../format/finding";
import { finding } from "../../../rules/finding";
import { EXCEPTIONS } from "../../restore/exceptions";
import { LEAST_DERIVED, parallelismRefusal } from "../../restore/operators";
import type { Operator, OperatorSetting } from "../../source/job/job";

/** What is wrong, or may be, with the parallelism of the operator that gets an old one's state. */
export function parallelismFinding(before: Operator, after: Operator): Finding | undefined {
  const refusal = parallelismRefusal(before, after);
  const { maxParallelism: from } = before;
  const { parallelism = 0, maxParallelism: to } = after;
  const isDerived = !before.setsMaxParallelism;
  const detailsOf = (exception: string): Partial<Finding> =>
    refusal ? { exception } : { risk: "unknown" };

  if (refusal === "max-changed" || (!refusal && mayChangeMaximum(before, after))) {
    const place = placeOf("maxParallelism", before, after);
    return finding(
      "job/max-parallelism-changed",
      place,
      { from, to, isDerived },
      detailsOf(EXCEPTIONS.maxParallelism),
    );
  }
  const mayExceed =
    from === undefined && parallelism > LEAST_DERIVED && parallelism !== before.parallelism;
  if (!refusal && !mayExceed) return undefined;
  const exception = after.setsMaxParallelism
    ? EXCEPTIONS.aboveOwnMaximum
    : EXCEPTIONS.aboveSavedMaximum;
  const params = { parallelism, maximum: from, isDerived };
  return finding(
    "job/parallelism-too-high",
    placeOf("parallelism", before, after),
    params,
    detailsOf(exception),
  );
}

/** One of the two numbers is computed. The same code is taken to give the same number. */
function mayChangeMaximum(before: Operator, after: Operator): boolean {
  const isComputed = before.maxParallelism === undefined || after.maxParallelism === undefined;
  const isSameCode =
    before.setsMaxParallelism && before.maxParallelismCode === after.maxParallelismCode;
  return after.setsMaxParallelism && isComputed && !isSameCode;
}

function placeOf(setting: OperatorSetting, before: Operator, after: Operator): Place {
  return { path: "", old: before.setAt?.[setting], new: after.setAt?.[setting] ?? after.range };
}
