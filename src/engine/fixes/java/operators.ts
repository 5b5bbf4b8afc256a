import type { Finding } from "../../format/finding";
import type { JobSummary, OperatorSummary } from "../../format/job-report";
import type { Program } from "../../java/program";
import { groupBy } from "../../util/group-by";
import { unusedName } from "../../util/unused-name";
import { propose, together, type Proposal, type Proposers } from "../proposal";
import { configureOperator, replaceArgument } from "./operator-calls";

export interface JobContext {
  finding: Finding;
  after: Program;
  jobs: JobSummary[];
}

export const OPERATOR_PROPOSERS: Proposers<JobContext> = {
  "job/no-uid": [addUids],
  "job/id-changed": [pinIds],
  "job/state-misplaced": [pinIds],
  "job/uid-changed": [restoreUid, pinIds],
  "job/uid-gone": [restoreUid, pinIds],
  "job/max-parallelism-changed": [
    (context, { from }) => setNumber("fix/restore-max-parallelism", from, context),
  ],
  "job/parallelism-too-high": [
    (context, { maximum }) => setNumber("fix/limit-parallelism", maximum, context),
  ],
  "job/state-renamed": [restoreStateName],
};

type NumberFix = "fix/restore-max-parallelism" | "fix/limit-parallelism";

function setNumber(
  id: NumberFix,
  value: number | undefined,
  { after, finding }: JobContext,
): Proposal | undefined {
  if (value === undefined) return undefined;
  return propose(id, { value }, replaceArgument(after, finding.new, `${value}`));
}

function restoreStateName(context: JobContext, { from }: { from: string }): Proposal | undefined {
  const edits = replaceArgument(context.after, context.finding.new, JSON.stringify(from));
  return propose("fix/restore-name", { name: from }, edits);
}

function operatorsAround({ finding, jobs }: JobContext): OperatorSummary[] {
  const job = jobs.find(({ operators }) => operators.some(({ key }) => key === finding.operator));
  return job?.operators ?? [];
}

function restoreUid(context: JobContext): Proposal | undefined {
  const operator = operatorsAround(context).find(({ key }) => key === context.finding.operator);
  // A sink's committer has the uid of its writer, after a prefix.
  const uid = operator?.old?.uid?.replace(/^Sink Committer: /, "");
  if (uid === undefined || !operator?.new) return undefined;
  const edits =
    operator.new.uid === undefined
      ? configureOperator(context.after, operator.new.range, { uid, hashes: [] })
      : replaceArgument(context.after, context.finding.new, JSON.stringify(uid));
  return propose("fix/restore-uid", { uid }, edits);
}

/** One edit of a graph moves many ids, and the restore needs them all. */
function pinIds(context: JobContext): Proposal | undefined {
  const moved = operatorsAround(context).filter(
    (each) =>
      each.new && each.old?.keepsState !== "no" && ["id-changed", "misplaced"].includes(each.fate),
  );
  const edits = byCall(moved).map((parts) =>
    configureOperator(context.after, parts[0]?.new?.range, { hashes: hashesOf(parts) }),
  );
  const hasIds = moved.every(({ old }) => old?.id !== undefined);
  return propose("fix/pin-ids", { count: moved.length }, hasIds ? together(...edits) : undefined);
}

/** A uid changes the ids that are generated after it, so all operators with state get theirs at once. */
function addUids(context: JobContext): Proposal | undefined {
  const operators = operatorsAround(context);
  const bare = operators.filter(
    (each) => each.new && each.new.uid === undefined && each.new.keepsState !== "no",
  );
  if (bare.some(({ old }) => old && old.id === undefined)) return undefined;
  const taken = new Set(operators.map((each) => each.new?.uid));
  const edits = byCall(bare).map((parts) => {
    const [first] = parts;
    const uid = freeUid(first?.label ?? "", taken);
    return configureOperator(context.after, first?.new?.range, { uid, hashes: hashesOf(parts) });
  });
  return propose("fix/add-uids", {}, together(...edits));
}

/** A sink's writer and committer come of one call. */
function byCall(operators: OperatorSummary[]): OperatorSummary[][] {
  return [...groupBy(operators, (each) => JSON.stringify(each.new?.range)).values()];
}

function hashesOf(parts: OperatorSummary[]): { id: string; isCommitter: boolean }[] {
  return parts.flatMap(({ old, builtInStates }) =>
    old?.id === undefined || old.keepsState === "no"
      ? []
      : { id: old.id, isCommitter: builtInStates.includes("streaming_committer_raw_states") },
  );
}

/** `CountVisits` gives `count-visits`. */
function freeUid(label: string, taken: Set<string | undefined>): string {
  const words = label
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .match(/[\p{L}\d]+/gu);
  return unusedName(words?.join("-") ?? "operator", taken, "-");
}
