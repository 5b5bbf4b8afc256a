import type { FieldRow } from "../../../format/field-map";
import type { Finding } from "../../../format/finding";
import { message, type Message } from "../../../format/message";
import { recordResult, type RecordResult } from "../../../format/record-result";
import type { Backend, Role } from "../../../format/state-scenario";
import { verdictOf } from "../../restore/verdict";
import type { DeclaredState } from "../../source/declared-state";
import { generatedRecords } from "../../source/records";
import type { StateAnalysis } from "../analyse";
import { recordSide } from "../results";
import { oneSidedRow, sideOf } from "../rows";
import { savepointStep } from "../steps";
import type { MatchedState } from "./match-jobs";

// The reports on states whose types are not compared.

/** For a job without states, and for a state whose type the code does not show. */
export function blankAnalysis(role: Role, backend: Backend): StateAnalysis {
  return {
    kind: "state",
    verdict: verdictOf({}),
    risk: "none",
    headline: message("state/kept", { warnings: 0 }),
    role,
    backend,
    findings: [],
    diagnostics: [],
    fields: { outcome: "opaque", risk: "none", children: [] },
    records: () => [],
    recordsGenerated: true,
    steps: [],
  };
}

const HEADLINES = {
  none: "state/starts-empty",
  "changes-data": "state/state-lost",
  unknown: "state/unknown",
  fails: "state/refused",
} as const;

/** For a state that is new, or whose data the new code does not reach. */
export function unmatchedAnalysis(
  pair: MatchedState,
  cause: Finding,
  backend: Backend,
): StateAnalysis {
  const { before, after } = pair;
  const { risk, exception } = cause;
  const fails = risk === "fails";
  const blank = blankAnalysis((before ?? pair.after).role, backend);
  const isRefused = pair.operator?.fate === "refused";
  const detail = isRefused
    ? message("step/operator-refused", {})
    : message("step/no-counterpart", { side: before ? "new" : "old" });
  const error = {
    ...message(fails ? "state/not-restored" : "state/not-found-again", {}),
    exception,
  };
  return {
    ...blank,
    verdict: verdictOf({ stoppedBy: fails ? "refusal" : undefined }),
    risk,
    headline: message(HEADLINES[risk], {}),
    findings: [cause],
    fields: { ...(rowsOf(before?.value, after?.value) ?? blank.fields), risk },
    records: () => (before?.value ? lostRecords(before.value, error) : []),
    steps: [
      ...(before?.value ? [savepointStep(before.value)] : []),
      { id: "compare", status: fails ? "fails" : "done", detail, exception },
    ],
  };
}

function lostRecords(state: DeclaredState, error: Message): RecordResult[] {
  return generatedRecords([], state)
    .filter((record) => "value" in record)
    .map((record, at) =>
      recordResult({ before: recordSide(record, state), error }, at, () => false),
    );
}

function rowsOf(
  before: DeclaredState | undefined,
  after: DeclaredState | undefined,
): FieldRow | undefined {
  if (!before) return after && oneSidedRow(after.root, "new", after.code.program);
  return {
    ...oneSidedRow(before.root, "old", before.code.program),
    new: after && sideOf(after.root),
  };
}
