import { simpleName } from "../../../jvm/types";
import { pairOff } from "../../../util/pair-off";
import type { UserCode } from "../../source/user-code";
import type { Job, JobsOfSides } from "../../source/job/job";

/** One job before and after. One that a side lacks has no operators there. */
export interface JobPair {
  id: string;
  old: Job;
  new: Job;
  isGone: boolean;
}

/** A job is known by its entry point. One that has moved is known by the operators that it keeps. */
export function pairJobs(jobs: JobsOfSides): JobPair[] {
  const pairs = pairOff(jobs.old, jobs.new, [({ id }) => id, ({ id }) => simpleName(id)]);
  const added = new Set(pairs.flatMap(({ before, after }) => (before ? [] : after)));
  const isOnlyJob = graphCount(jobs.old) === 1 && graphCount(jobs.new) === 1;
  const known = pairs.flatMap(({ before, after }) => {
    if (!before) return [];
    const successor = after ?? movedJob(before, [...added], isOnlyJob);
    if (successor) added.delete(successor);
    const isGone = !successor && before.hasGraph;
    return {
      id: (successor ?? before).id,
      old: before,
      new: successor ?? absent(before, jobs.newCode),
      isGone,
    };
  });
  const started = [...added].map((job) => ({
    id: job.id,
    old: absent(job, jobs.oldCode),
    new: job,
    isGone: false,
  }));
  return [...known, ...started];
}

function graphCount(jobs: Job[]): number {
  return jobs.filter(({ hasGraph }) => hasGraph).length;
}

/** The new job that has most of the old one's stateful operators, if that is more than half. */
function movedJob(before: Job, added: Job[], isOnlyJob: boolean): Job | undefined {
  const marksOf = ({ operators }: Job): string[] =>
    operators
      .filter(({ keepsState }) => keepsState !== "no")
      .map(({ uid, signature }) => uid ?? signature);
  const marks = new Set(marksOf(before));
  const shared = (job: Job): number => marksOf(job).filter((mark) => marks.has(mark)).length;
  const [best] = added
    .filter(({ hasGraph }) => hasGraph && before.hasGraph)
    .toSorted((a, b) => shared(b) - shared(a));
  return best && (isOnlyJob || shared(best) > marks.size / 2) ? best : undefined;
}

function absent({ id, hasGraph }: Job, code: UserCode): Job {
  return { id, code, operators: [], hasGraph, untraced: [], wiring: "", serializerSettings: [] };
}
