import type { Finding } from "../../format/finding";
import type { TextEdit } from "../../format/fix";
import type { JobSummary, OperatorSummary } from "../../format/job-report";
import type { Program } from "../../java/program";
import { groupBy } from "../../util/group-by";
import { propose, together, type Proposal, type Proposers } from "../proposal";
import { configureOperator, replaceArgument } from "./operator-calls";

export interface JobContext {
  after: Program;
  jobs: JobSummary[];
}

export const OPERATOR_PROPOSERS: Proposers<JobContext> = {
  "job/no-uid": (finding, context) => [
    propose("fix/add-uids", {}, addUids(operatorsAround(finding, context), context)),
  ],
  "job/id-changed": (finding, context) => [pinIds(finding, context)],
  "job/state-misplaced": (finding, context) => [pinIds(finding, context)],
  "job/uid-changed": (finding, context) => [restoreUid(finding, context), pinIds(finding, context)],
  "job/uid-gone": (finding, context) => [restoreUid(finding, context), pinIds(finding, context)],
  "job/max-parallelism-changed": ({ params: { from }, new: range }, { after }) => [
    propose(
      "fix/restore-max-parallelism",
      { value: from ?? 0 },
      from === undefined ? undefined : replaceArgument(after, range, `${from}`),
    ),
  ],
  "job/parallelism-too-high": ({ params: { maximum }, new: range }, { after }) => [
    propose(
      "fix/limit-parallelism",
      { value: maximum ?? 0 },
      maximum === undefined ? undefined : replaceArgument(after, range, `${maximum}`),
    ),
  ],
  "job/state-renamed": ({ params: { from }, new: range }, { after }) => [
    propose(
      "fix/restore-name",
      { name: from },
      replaceArgument(after, range, JSON.stringify(from)),
    ),
  ],
};

function operatorsAround({ operator }: Finding, { jobs }: JobContext): OperatorSummary[] {
  return (
    jobs.find(({ operators }) => operators.some(({ key }) => key === operator))?.operators ?? []
  );
}

function restoreUid(finding: Finding, context: JobContext): Proposal | undefined {
  const operator = operatorsAround(finding, context).find(({ key }) => key === finding.operator);
  // A sink's committer has the uid of its writer, after a prefix.
  const uid = operator?.old?.uid?.replace(/^Sink Committer: /, "");
  if (uid === undefined || !operator?.new) return undefined;
  const edits =
    operator.new.uid === undefined
      ? configureOperator(context.after, operator.new.range, { uid, hashes: [] })
      : replaceArgument(context.after, finding.new, JSON.stringify(uid));
  return propose("fix/restore-uid", { uid }, edits);
}

/** One edit of a graph moves many ids, and the restore needs them all. */
function pinIds(finding: Finding, context: JobContext): Proposal | undefined {
  const moved = operatorsAround(finding, context).filter(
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
function addUids(operators: OperatorSummary[], { after }: JobContext): TextEdit[] | undefined {
  const bare = operators.filter(
    (each) => each.new && each.new.uid === undefined && each.new.keepsState !== "no",
  );
  if (bare.some(({ old }) => old && old.id === undefined)) return undefined;
  const taken = new Set(operators.map((each) => each.new?.uid));
  const edits = byCall(bare).map((parts) => {
    const [first] = parts;
    const uid = freeUid(first?.label ?? "", taken);
    return configureOperator(after, first?.new?.range, { uid, hashes: hashesOf(parts) });
  });
  return together(...edits);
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
  const stem = words?.join("-") ?? "operator";
  let uid = stem;
  for (let count = 2; taken.has(uid); count++) uid = `${stem}-${count}`;
  taken.add(uid);
  return uid;
}
