import type { Finding } from "../../../format/finding";
import { finding } from "../../../rules/finding";
import type { Excerpt, Job, Operator, Untraced } from "../../source/job/job";
import type { JobPair } from "./pair-jobs";
import type { OperatorPair } from "./pair-operators";
import { idDoubt } from "./without-code";

// What cannot be followed is trusted while it reads the same on both sides.

/** Where the graph is a sketch, so are the ids that are generated from it. */
export function hasSureId({ idFrom }: Operator, { untraced }: Job): boolean {
  return idFrom === "uid" || (idFrom === "generated" && untraced.length === 0);
}

/** Why nobody can tell whether the operator's state finds it again, if that is so. */
export function wiringDoubt(
  { before, after, receiver }: OperatorPair,
  job: JobPair,
): Finding | undefined {
  if (!before || before.keepsState === "no") return undefined;
  if (before.hasNoCode) return idDoubt({ before, after, receiver }, job.new);
  const [was, is] = [decidersOf(before, job.old), decidersOf(after, job.new)];
  const isConditional = was.some(({ kind }) => kind === "branch");
  // An operator that the old job may not have had may have no state to lose.
  if (isConditional && (!after || receiver !== after)) return doubtAt(was, is);
  if (after && differences(was, is)) return doubtAt(was, is);

  // No sketch is needed to see that a uid is not the generated id that the savepoint has.
  const dependsOnGraph =
    before.idFrom === "generated" &&
    after &&
    (after.idFrom === "generated" || after.uidHash !== undefined);
  const isSketch = job.old.untraced.length + job.new.untraced.length > 0;
  const isPinned = hasSureId(before, job.old) && after?.uidHash === before.id;
  const isRewired = job.old.wiring !== job.new.wiring;
  return dependsOnGraph && isSketch && isRewired && !isPinned
    ? doubtAt(job.old.untraced, job.new.untraced)
    : undefined;
}

/** The conditions and library calls that an operator depends on. SQL has a rule of its own. */
function decidersOf(operator: Operator | undefined, { untraced }: Job): Untraced[] {
  return untraced.filter(
    ({ kind, operators }) => kind !== "sql" && operator && operators.includes(operator),
  );
}

function doubtAt(olds: Untraced[], news: Untraced[]): Finding {
  const { old = olds[0], now = news[0] } = differences(olds, news) ?? {};
  const place = { path: "", old: old?.range, new: now?.range };
  return finding("job/wiring-untraced", place, { code: (now ?? old)?.text ?? "" });
}

/** The first excerpt of each side that the other lacks. Nothing if they have the same. */
function differences(
  olds: Excerpt[],
  news: Excerpt[],
): { old?: Excerpt; now?: Excerpt } | undefined {
  const lackedBy = (others: Excerpt[]) => (each: Excerpt) =>
    others.every(({ fingerprint }) => fingerprint !== each.fingerprint);
  const [old, now] = [olds.find(lackedBy(news)), news.find(lackedBy(olds))];
  return old || now ? { old, now } : undefined;
}

/** The planner makes the operators of a query, and may make others on another release. */
export function sqlChanges({ old: oldJob, new: newJob }: JobPair): Finding[] {
  const [olds = [], news = []] = [oldJob, newJob].map(({ untraced }) =>
    untraced.filter(({ kind }) => kind === "sql"),
  );
  const changed = differences(olds, news);
  if (olds.length === 0 || (!changed && oldJob.code.release.name === newJob.code.release.name))
    return [];
  const { old, now } = changed ?? { old: olds[0], now: news[0] };
  return [
    finding(
      "job/sql-changed",
      { path: "", old: old?.range, new: now?.range },
      { isEdited: changed !== undefined },
    ),
  ];
}

/** These choose other serializers than those that we compare. `isReshaped`: some state is not restored as it is. */
export function settingChanges(
  { old: oldJob, new: newJob }: JobPair,
  isReshaped: boolean,
): Finding[] {
  const [olds, news] = [oldJob.serializerSettings, newJob.serializerSettings];
  // Kryo numbers its registrations, so their order counts.
  const [was, is] = [olds, news].map((calls) => calls.map(({ fingerprint }) => fingerprint).join());
  const { old = olds[0], now = news[0] } = differences(olds, news) ?? {};
  const call = now ?? old;
  const hasState = oldJob.operators.some(({ states }) => states.length > 0);
  if (!call || !hasState || (!isReshaped && was === is)) return [];
  return [
    finding(
      "job/serializer-settings",
      { path: "", old: old?.range, new: now?.range },
      { setting: call.text },
    ),
  ];
}
