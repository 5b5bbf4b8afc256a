import { create } from "zustand";
import { applyEdits, editableSources } from "../../engine";
import type { Finding } from "../../engine/format/finding";
import type { Fix, TextEdit } from "../../engine/format/fix";
import type { FixAll } from "../../engine/format/report";
import { EngineClient } from "../../worker/client";
import { isLongRun } from "../../worker/record-runs";
import { notify } from "../workspace/notices";
import { currentSheet, show } from "../workspace/playground";
import { editedAtOnce } from "../workspace/revise";
import { step } from "../workspace/undo";
import { useResults, type Result } from "./results";
import { revealRanges } from "../workspace/view";

const REST_MS = 300;
const LONGEST_REST_MS = 1_500;

/** The fixes for exactly what is on the page. Any edit empties it, since their offsets then lie. */
interface Fixes {
  byFinding: ReadonlyMap<Finding, Fix[]>;
  all?: FixAll;
}

const NO_FIXES: Fixes = { byFinding: new Map(), all: undefined };

export const useFixes = create<Fixes>(() => NO_FIXES);

/** Proving fixes takes many evaluations, so it has its own worker and never delays a verdict. */
const prover = new EngineClient();

/**
 * Asks for each result's fixes once the typing rests. A proof that has begun competes with the next
 * verdict for the processor, so the longer a verdict takes, the longer the rest must be.
 */
export function startFindingFixes(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let askedAt = performance.now();
  useResults.subscribe(({ result, problem, busy }, previous) => {
    // Records or bytes that arrive for a view leave the findings as they are.
    if (!busy && !previous.busy && result === previous.result && !problem) return;
    if (busy) askedAt = performance.now();
    clearTimeout(timer);
    useFixes.setState(NO_FIXES);
    if (busy || problem || !result || !mayHaveFixes(result)) return;
    const rest = Math.min(REST_MS + performance.now() - askedAt, LONGEST_REST_MS);
    timer = setTimeout(() => void findFixes(result), rest);
  });
}

function mayHaveFixes({ report, scenario }: Result): boolean {
  // In a lesson, finding the fix is the learner's part.
  if (scenario.lesson !== undefined) return false;
  if (report.kind === "statement" || isLongRun(scenario)) return false;
  return report.risk !== "none" || report.findings.some(({ warning }) => warning);
}

async function findFixes({ scenario, stored, report }: Result): Promise<void> {
  const answer = await prover.run("findFixes", { scenario, stored });
  const isCurrent =
    currentSheet().scenario === scenario && useResults.getState().result?.report === report;
  if (answer.status !== "done" || !isCurrent) return;
  // The engine gives the same findings in the same order each time.
  const { fixes, all } = answer.output;
  const findings: Finding[] = report.findings;
  const byFinding = new Map(findings.map((finding, index) => [finding, fixes[index] ?? []]));
  useFixes.setState({ byFinding, all });
}

/** One step to undo, however many files it changes. */
export function applyFix(edits: TextEdit[]): void {
  const after = applyEdits(currentSheet().scenario, edits);
  show(editedAtOnce(currentSheet(), after));

  const [first] = edits.toSorted((a, b) => a.start - b.start);
  const source = editableSources(after).find(({ name }) => name === first?.file);
  if (first && source) {
    const { input, fileIndex } = source;
    revealRanges([{ input, fileIndex, start: first.start, end: first.start }], true);
  }
  notify({ id: "fixed", undo: () => step("undo") });
}
