import { warningAt, type Diagnostic } from "../../../../format/diagnostic";
import type { StateSample } from "../../../../format/stored";
import { simpleName } from "../../../../jvm/types";
import { distinct } from "../../../../util/distinct";
import { isBuiltIn, keepsState, listStates, snapshotsOf } from "../../../savepoint/listing";
import { claimedId, isKeyed, type Savepoint } from "../../../savepoint/savepoint";
import { snapshotsWithin, type Snapshot } from "../../../savepoint/snapshot";
import type { UserCode } from "../../user-code";
import type { Side } from "../../side";
import type { Job, JobState, JobsOfSides, Operator } from "../job";
import { readFunctions, readJobs } from "../read-jobs";
import { asDeployed } from "./as-deployed";
import { ClassLookup, jobClassOf } from "./class-lookup";
import { completedJob, sameJob } from "./new-job";
import { OldTypes } from "./old-types";
import { savedJob } from "./saved-job";

export interface SavedQuestion {
  savepoint: Savepoint;
  samples: StateSample[];
  old: Side;
  new: Side;
  /** Which of the new side's jobs restores it. If absent, the one that has most of its operators. */
  job?: string;
}

/** The job that wrote a savepoint and the one that restores it, with what is wrong with the old source. */
export function readSavedJobs(question: SavedQuestion): {
  jobs: JobsOfSides;
  warnings: Diagnostic[];
} {
  const { savepoint, samples, old, new: now } = question;
  const newJobs = readJobs(now.code).map((job) => asDeployed(job, savepoint));
  const named = newJobs.find(({ id }) => [id, simpleName(id)].includes(question.job ?? ""));
  const newJob = named ?? likeliestJob(newJobs, savepoint);
  const rivals = named
    ? []
    : newJobs.filter((job) => job !== newJob && mayHaveWritten(job, savepoint));
  const receivers = receiversIn(newJob, savepoint);
  const oldJobs = readJobs(old.code).map((job) => asDeployed(job, savepoint));
  const oldJob = likeliestJob(oldJobs, savepoint);
  const strangers = savepoint.operators.filter(
    ({ id }) => !oldJob?.operators.some((each) => each.id === id),
  );

  const types = oldTypesOf(question);
  const source = strangers.length === 0 ? oldJob : undefined;
  const declared = source ? [] : declaredStates(old.code, oldJob);
  const saved = savedJob(savepoint, {
    types,
    samples,
    code: old.code,
    source,
    declared,
    receivers,
    newJob,
    rivals,
  });
  const newCode = {
    classes: new ClassLookup(now, savedClassesOf(savepoint)),
    ttl: now.settings.ttl,
    declared: newJob ? [] : declaredStates(now.code, undefined),
  };
  if (!newJob) addKeysOfTimers(saved);
  const restoring = newJob
    ? completedJob(newJob, saved, receivers, newCode)
    : { ...sameJob(saved, newCode), code: now.code };

  const hasSureIds =
    oldJob?.untraced.length === 0 &&
    oldJob.operators.every(({ idFrom }) => idFrom !== "computed-uid");
  const stranger = strangers.find(keepsState) ?? strangers[0];
  const ofJob =
    hasSureIds && stranger
      ? [warningAt(undefined, "savepoint/other-job", { id: stranger.id ?? "" })]
      : [];
  return {
    jobs: { old: [saved], new: [restoring], oldCode: old.code, newCode: now.code },
    warnings: [...ofJob, ...mismatchWarnings(types)],
  };
}

export function oldTypesOf({ savepoint, old, new: now }: Omit<SavedQuestion, "samples">): OldTypes {
  const source =
    old.sources.length > 0 ? new ClassLookup(old, savedClassesOf(savepoint)) : undefined;
  return new OldTypes(old.code.release, savepoint.hasFlinkAvro ?? now.code.hasFlinkAvro, source);
}

export function mismatchWarnings({ mismatches }: OldTypes): Diagnostic[] {
  return distinct(mismatches, ({ type }) => type).map((mismatch) =>
    warningAt(undefined, "savepoint/other-source", mismatch),
  );
}

/** All that a savepoint has of the job's own serializers, outermost ones only. */
export function savedSnapshots({ operators }: Savepoint): Snapshot[] {
  return operators.flatMap(({ key, states }) => [
    ...states.flatMap(snapshotsOf),
    ...(key ? [key] : []),
  ]);
}

export function savedClassesOf(savepoint: Savepoint): Set<string> {
  return new Set(
    savedSnapshots(savepoint)
      .flatMap(snapshotsWithin)
      .flatMap((each) => jobClassOf(each) ?? []),
  );
}

/** Jobs that are wired alike share their generated ids, so the names of the states count as well. */
function likeliestJob(jobs: Job[], savepoint: Savepoint): Job | undefined {
  const names = new Set(
    savepoint.operators.flatMap(({ states }) => states.map(({ name }) => name)),
  );
  const score = (job: Job): number => {
    const receivers = receiversIn(job, savepoint);
    const found = savepoint.operators.filter((each) => keepsState(each) && receivers.has(each.id));
    return (
      found.length +
      job.operators.flatMap(({ states }) => states).filter(({ name }) => names.has(name)).length
    );
  };
  return jobs.toSorted((a, b) => score(b) - score(a))[0];
}

/** It has all of the savepoint's own states by name, and one of its operators by id. */
function mayHaveWritten(job: Job, savepoint: Savepoint): boolean {
  const names = new Set(job.operators.flatMap(({ states }) => states.map(({ name }) => name)));
  const own = listStates(savepoint).filter((state) => !isBuiltIn(state));
  const receivers = receiversIn(job, savepoint);
  const hasOperator = savepoint.operators.some(
    (each) => keepsState(each) && receivers.has(each.id),
  );
  return hasOperator && own.length > 0 && own.every(({ name }) => names.has(name));
}

function receiversIn(
  job: Job | undefined,
  { operators }: Savepoint,
): Map<string | undefined, Operator> {
  const savedIds = new Set(operators.map(({ id }) => id));
  return new Map(job?.operators.map((operator) => [claimedId(operator, savedIds), operator]));
}

function declaredStates(code: UserCode, job: Job | undefined): JobState[] {
  return (job ?? readFunctions(code))?.operators.flatMap(({ states }) => states) ?? [];
}

/** Flink checks the key of an operator that has only timers too. Without a graph, a state stands for that. */
function addKeysOfTimers({ operators }: Job): void {
  for (const { key, states } of operators) {
    if (!key?.type || states.some(({ kind }) => isKeyed(kind))) continue;
    states.push({ name: "timers", kind: "timers", value: key.type });
  }
}
