// What is different about a state whose old side is a savepoint.
import type { Finding } from "../../../format/finding";
import { message } from "../../../format/message";
import type { Backend } from "../../../format/state-scenario";
import { simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { EXCEPTIONS } from "../../restore/exceptions";
import { verdictOf } from "../../restore/verdict";
import type { DeclaredState } from "../../source/declared-state";
import type { SavedFacts } from "../../source/job/job";
import type { StateAnalysis } from "../analyse";
import { sampleNotes } from "../stored-records";
import { withFindings } from "./with-findings";

/** Adds what follows from the savepoint's files, whatever the new code is. */
export function withSavedFacts(
  analysis: StateAnalysis,
  name: string,
  saved: SavedFacts,
  before: DeclaredState | undefined,
): StateAnalysis {
  const unread = [
    ...(saved.gap
      ? [finding("savepoint/state-unread", { path: "" }, { name, cause: saved.gap })]
      : []),
    ...unreadRecords(analysis, name, saved, before),
  ];
  const whole = withFindings(analysis, [...unread, ...backendRefusal(saved, analysis.backend)]);
  const diagnostics = [...whole.diagnostics, ...(saved.sample ? sampleNotes(saved.sample) : [])];
  if (whole.risk !== "unknown") return { ...whole, diagnostics };

  const doubts = whole.findings.filter(({ risk }) => risk === "unknown");
  const notGiven = doubts.flatMap(({ rule, params }) =>
    rule === "type/source-missing" ? simpleName(String(params.type)) : [],
  );
  return {
    ...whole,
    diagnostics,
    verdict: unread.length > 0 ? verdictOf({ hasUnseenParts: true }) : whole.verdict,
    headline:
      notGiven.length === doubts.length
        ? message("savepoint/not-checked", { types: [...new Set(notGiven)] })
        : whole.headline,
  };
}

function backendRefusal({ backend: from }: SavedFacts, to: Backend): Finding[] {
  if (from === undefined || from === to) return [];
  // RocksDB takes the heap's handle for a canonical one, and fails at whatever it misreads first.
  const exception = to === "heap" ? EXCEPTIONS.otherHandle : undefined;
  return [finding("savepoint/backend-changed", { path: "" }, { from, to }, { exception })];
}

function unreadRecords(
  { findings }: StateAnalysis,
  name: string,
  { sample }: SavedFacts,
  before: DeclaredState | undefined,
): Finding[] {
  const unread = sample?.unread ?? [];
  const misfits = unread.some(({ reason }) => reason === "misfit")
    ? [finding("savepoint/state-unread", { path: "" }, { name, cause: "misfit" })]
    : [];
  // The records name subclasses that no snapshot does, and that the new code may no longer have.
  const isKnown = (className: string): boolean =>
    before?.code.program.has(className) === true ||
    findings.some(
      ({ params }) =>
        params.about === "subclass" && [params.types].flat().includes(simpleName(className)),
    );
  const types = unread.flatMap(({ reason, className = "" }) =>
    reason === "subclass" && !isKnown(className) ? simpleName(className) : [],
  );
  if (types.length === 0) return misfits;
  return [
    ...misfits,
    finding("type/old-source-needed", { path: "" }, { path: "", types, about: "subclass" }),
  ];
}
