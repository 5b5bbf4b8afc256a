import { refuse } from "../../format/diagnostic";
import type { Finding } from "../../format/finding";
import { worstRisk } from "../../format/risk";
import type { Source } from "../../format/source";
import type { StateReport } from "../../format/state-report";
import { finding, sortFindings } from "../../rules/finding";
import { livesOnHeap, type DeclaredState, type StateChange } from "../source/declared-state";
import { markRows } from "./rows";
import { headlineOf } from "./headline";
import { Inquiry } from "../inquiry";
import { keyCollision } from "./key-collision";
import { typedRecords } from "../source/records";
import { restore, type Restore } from "../restore/restore";
import { failureOf } from "../restore/rewrite";
import { restoreSteps } from "./steps";
import { recordResults } from "./results";

/** A report on one state, without what it says of each side. */
export type StateAnalysis = Omit<StateReport, "old" | "new" | "states">;

export function analyseState(change: StateChange, typed: Source | undefined): StateAnalysis {
  requireWritable(change.old);
  const inquiry = new Inquiry(change);
  const outcome = restore(inquiry, typed && typedRecords(typed, change.old));
  const { verdict, fields, records, stop } = outcome;
  const { role, backend } = change;
  const fates = [...outcome.fates.values()];

  noteUnexplainedFailure(outcome, inquiry);
  markRows(fields, inquiry.findings);
  const canMerge = (role === "key" || role === "map-key") && outcome.compatibility === "migrated";
  const collision = canMerge ? keyCollision(fields, inquiry) : undefined;
  if (collision && !stop) inquiry.add(finding("key/map-keys-merge", { path: "" }, {}));
  const findings = sortFindings(inquiry.findings);
  if (stop?.exception) nameException(findings, stop.exception, stop.path ?? "");

  return {
    kind: "state",
    verdict,
    risk: worstRisk(findings),
    headline: headlineOf(findings, { ...outcome, fates, onHeap: livesOnHeap(change) }),
    role,
    backend,
    findings,
    diagnostics: records.flatMap((record) =>
      "problem" in record ? [record.problem] : (record.warnings ?? []),
    ),
    fields,
    records: recordResults(records, outcome.fates, stop, change, fields),
    recordsGenerated: typed === undefined,
    steps: restoreSteps({ ...outcome, change, fates }, stop),
    keyCollision: collision,
  };
}

/** There is no savepoint to ask about if the old job could not have run. */
function requireWritable({ root: { serializer, range }, code }: DeclaredState): void {
  if (serializer.kind !== "underivable") return;
  const params = { release: code.release.name, exception: serializer.exception };
  refuse(serializer.range ?? range, "state/old-underivable", params);
}

/** A record that fails is never without a finding, even where the types alone gave no sign. */
function noteUnexplainedFailure({ fates }: Restore, inquiry: Inquiry): void {
  if (inquiry.findings.some(({ risk }) => risk === "fails")) return;
  const [failure] = [...fates.values()].flatMap((fate) => failureOf(fate) ?? []);
  if (!failure) return;
  const { path, message: exception } = failure;
  const near = inquiry.findings.find((each) => each.path === path);
  const place = { path, old: near?.old, new: near?.new };
  inquiry.add(finding("type/value-rejected", place, { path }, { exception }));
}

/** Puts what Flink throws on the finding that causes it. The others it never gets to. */
function nameException(findings: Finding[], exception: string, path: string): void {
  const failing = findings.filter(({ risk }) => risk === "fails");
  if (failing.some((each) => each.exception === exception)) return;
  const atPath = failing.find((each) => path !== "" && each.path === path);
  const cause = atPath ?? failing.find((each) => each.exception === undefined) ?? failing[0];
  if (cause) cause.exception = exception;
}
