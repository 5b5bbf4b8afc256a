import type { Finding } from "../../../format/finding";
import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import type { Operator } from "../../source/job/job";
import type { MatchedJob } from "./match-jobs";
import { operatorMeaningChanges } from "./meaning";
import { uidRefusals, uidWarning } from "./uids";
import { settingChanges, sqlChanges } from "./untraced";
import { recordsInFlight, rivalJobs, uncomparedCode } from "./without-code";

/** The findings on a job and its operators. `isReshaped`: some state is not restored as it is. */
export function jobFindings(
  job: MatchedJob,
  isReshaped: boolean,
  hasOtherJobs: boolean,
): Finding[] {
  if (job.isGone) return jobGone(job, hasOtherJobs);
  const { operators } = job;
  const ofOperators = operators.flatMap(({ key, before, after, fate, cause, note }) => {
    const changes = fate === "kept" && before && after ? operatorMeaningChanges(before, after) : [];
    return [cause ?? note ?? [], changes].flat().map((each) => ({ ...each, operator: key }));
  });
  const keyOf = (operator: Operator): string | undefined =>
    operators.find(({ after }) => after === operator)?.key;
  const unharmed = operators.flatMap(({ after, cause }) => (after && !cause ? after : []));
  const ofUids = [...newRefusals(job), ...uidWarning(unharmed)].map(([operator, each]) => ({
    ...each,
    operator: keyOf(operator),
  }));
  return [
    ...ofOperators,
    ...ofUids,
    ...sqlChanges(job),
    ...settingChanges(job, isReshaped),
    ...uncomparedCode(operators),
    ...recordsInFlight(job.old, isReshaped),
    ...rivalJobs(job.old),
  ];
}

/**
 * The old job ran, or there would be no savepoint. So a refusal that it seems to have had too is
 * more likely our misreading, and is no fault of the change.
 */
function newRefusals(job: MatchedJob): [Operator, Finding][] {
  const identity = ({ rule, params }: Finding): string => JSON.stringify([rule, params]);
  const old = new Set(uidRefusals(job.old).map(([, each]) => identity(each)));
  return uidRefusals(job.new).map(([operator, each]) => [
    operator,
    old.has(identity(each)) ? { ...each, risk: "none", warning: true } : each,
  ]);
}

/** A job whose class is deleted from among others restores nothing. One that is only not found may. */
function jobGone({ id, old, new: now }: MatchedJob, hasOtherJobs: boolean): Finding[] {
  const keeper = old.operators.find(({ keepsState }) => keepsState !== "no");
  if (!keeper) return [];
  // The id names a class, or a method of one.
  const classNames = [id, id.replace(/\.[^.]*$/, "")];
  const isDeleted = hasOtherJobs && classNames.every((name) => now.code.program.lacks(name));
  const risk = isDeleted ? "none" : "unknown";
  return [
    finding(
      "job/gone",
      { path: "", old: keeper.range },
      { job: simpleName(id), isDeleted },
      { risk },
    ),
  ];
}
