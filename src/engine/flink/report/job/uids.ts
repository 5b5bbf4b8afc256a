import type { Finding } from "../../../format/finding";
import { finding } from "../../../rules/finding";
import { groupBy } from "../../../util/group-by";
import { EXCEPTIONS } from "../../restore/exceptions";
import type { Job, Operator } from "../../source/job/job";

/** Why the job cannot start at all, with or without a savepoint. Each comes with its operator. */
export function uidRefusals(job: Job): [Operator, Finding][] {
  // Two branches of one condition may well use one uid.
  const conditional = new Set(job.untraced.flatMap(({ operators }) => operators));
  const certain = job.operators.filter(
    (each) => !conditional.has(each) && each.sinkPart !== "committer",
  );
  const refusals: [Operator, Finding][] = [];
  const byUid = groupBy(certain, ({ idFrom, uid }) => (idFrom === "uid" ? uid : undefined));
  for (const [uid, [, second]] of byUid) {
    if (uid === undefined || !second) continue;
    const place = { path: "", new: second.setAt?.uid };
    refusals.push([
      second,
      finding("job/duplicate-uid", place, { uid }, { exception: EXCEPTIONS.duplicateUid }),
    ]);
  }
  const bare = certain.find(
    ({ uid, uidHash }) => job.requiresUids && uid === undefined && uidHash === undefined,
  );
  if (bare) {
    const details = { exception: EXCEPTIONS.uidRequired };
    refusals.push([
      bare,
      finding("job/uid-required", { path: "", new: bare.range }, { operator: bare.label }, details),
    ]);
  }
  return refusals;
}

/** One warning for all of these operators whose state hangs on a generated id. */
export function uidWarning(operators: Operator[]): [Operator, Finding][] {
  const bare = operators.filter(
    ({ keepsState, idFrom }) => keepsState === "yes" && idFrom === "generated",
  );
  const [first] = bare;
  const labels = bare.map(({ label }) => label);
  return first
    ? [[first, finding("job/no-uid", { path: "", new: first.range }, { operators: labels })]]
    : [];
}
