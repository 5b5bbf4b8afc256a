import type { FieldRow } from "../../../format/field-map";
import type { Finding } from "../../../format/finding";
import { message } from "../../../format/message";
import { recordResult } from "../../../format/record-result";
import type { Backend } from "../../../format/state-scenario";
import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { Resolver } from "../../restore/resolver";
import { verdictOf } from "../../restore/verdict";
import { SourceClassLoader } from "../../source/class-loader";
import type { DeclaredState } from "../../source/declared-state";
import type { StateAnalysis } from "../analyse";
import { oneSidedRow, sideOf } from "../rows";
import { EXCEPTIONS } from "../../restore/exceptions";
import { generatedRecords } from "../../source/records";
import { loadFailure } from "../../restore/load";
import { savepointStep } from "../steps";
import { recordSide } from "../results";
import type { Job, JobState } from "../../source/job/job";
import type { StatePair } from "./pairing";

/** Why the two states never meet, if they do not. Flink then compares no serializers. */
export function whyUnmatched({ before, after }: StatePair, newJob: Job): Finding | undefined {
  const place = { path: "", old: before?.range, new: after?.range };
  if (!before) return finding("job/state-added", place, { name: after.name });
  const { name, uid } = before;
  const unmapped = { exception: EXCEPTIONS.unmappedOperator };
  if (!after) {
    // A side without any uid may be only a part of the job.
    if (uid !== undefined && newJob.uids.size > 0 && !newJob.uids.has(uid)) {
      return finding("job/operator-removed", place, { name, uid }, unmapped);
    }
    return whyUnloadable(before, newJob) ?? finding("job/state-removed", place, { name });
  }
  if (uid !== after.uid && before.isWired && after.isWired) {
    return finding("job/uid-changed", place, { name, from: uid, to: after.uid }, unmapped);
  }
  if (name !== after.name) {
    const renamed = finding("job/state-renamed", place, { from: name, to: after.name });
    return whyUnloadable(before, newJob) ?? renamed;
  }
  const [from, to] = [kindOf(before), kindOf(after)];
  if (from === to) return undefined;
  const exception = before.role === after.role ? EXCEPTIONS.listMode : EXCEPTIONS.stateKind;
  return finding("job/kind-changed", place, { name, from, to }, { exception });
}

function kindOf({ role, isUnion }: JobState): string {
  return isUnion ? "union-list" : role;
}

/** Flink rebuilds the serializer of every state in the savepoint, even of one that nobody asks for. */
function whyUnloadable({ name, key, value, range }: JobState, newJob: Job): Finding | undefined {
  const [failure] = [key, value].flatMap(
    (state) =>
      (state && loadFailure(resolverFor(state, newJob).resolve(state.snapshot, undefined))) ?? [],
  );
  if (!failure) return undefined;
  const { className, constants, exception } = failure;
  const params = { name, type: simpleName(className), constants };
  return finding("job/class-needed", { path: "", old: range }, params, { exception });
}

function resolverFor({ code: before }: DeclaredState, { code }: Job): Resolver {
  return new Resolver(new SourceClassLoader(code, before.program), code.release);
}

/** The report on a state that is new, or whose data the new code does not reach. */
export function unmatchedAnalysis(
  pair: StatePair,
  cause: Finding,
  backend: Backend,
): StateAnalysis {
  const { before } = pair;
  const { risk, exception } = cause;
  const headlines = { none: "state/starts-empty", fails: "state/refused" } as const;
  const headline = risk === "none" || risk === "fails" ? headlines[risk] : "state/state-lost";
  const error = { ...message("state/not-found-again", {}), exception };
  const records = before
    ? generatedRecords([], before.value).filter((record) => "value" in record)
    : [];
  const detail = message("step/no-counterpart", { side: before ? "new" : "old" });
  return {
    kind: "state",
    verdict: verdictOf({ stoppedBy: risk === "fails" ? "refusal" : undefined }),
    risk,
    headline: message(headline, {}),
    role: (before ?? pair.after).role,
    backend,
    findings: [cause],
    diagnostics: [],
    fields: { ...rowsOf(pair), risk },
    records: before
      ? records.map((record, at) =>
          recordResult({ before: recordSide(record, before.value), error }, at, () => false),
        )
      : [],
    recordsGenerated: true,
    steps: [
      ...(before ? [savepointStep(before.value)] : []),
      { id: "compare", status: risk === "fails" ? "fails" : "done", detail, exception },
    ],
  };
}

function rowsOf({ before, after }: StatePair): FieldRow {
  if (!before) return oneSidedRow(after.value.root, "new", after.value.code.program);
  const row = oneSidedRow(before.value.root, "old", before.value.code.program);
  return { ...row, new: after && sideOf(after.value.root) };
}
