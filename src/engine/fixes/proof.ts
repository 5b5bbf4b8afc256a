import { applyEdits } from "../format/edits";
import type { Finding } from "../format/finding";
import type { TextEdit } from "../format/fix";
import type { Analysis } from "../format/report";
import { RISKS } from "../format/risk";
import type { Scenario } from "../format/scenario";
import type { Report } from "../format/reports";
import { distinct } from "../util/distinct";

/** Characters that may be evaluated in all, so that fixes never cost much more than the verdict. */
const BUDGET = 3_000_000;

/** The same finding in two reports, whatever the edits have done to its ranges. */
function identity(finding: Finding): string {
  return JSON.stringify([finding.rule, finding.path, finding.state ?? finding.operator]);
}

function rank({ risk }: Pick<Finding, "risk">): number {
  return RISKS.indexOf(risk);
}

/** Applies edits to one scenario, and judges them by the report that results. */
export class Prover {
  private readonly known: Set<string>;
  private readonly results = new Map<string, Report>();
  private readonly cost: number;
  private spent = 0;

  constructor(
    private readonly scenario: Scenario,
    private readonly report: Analysis,
    private readonly evaluate: (scenario: Scenario) => Promise<Report>,
  ) {
    this.known = new Set(report.findings.map(identity));
    this.cost = JSON.stringify(scenario).length;
  }

  get isExhausted(): boolean {
    return this.spent + this.cost > BUDGET;
  }

  /** The report after the edits, if they mend all of `findings` and make nothing worse. */
  async prove(edits: TextEdit[], findings: Finding[]): Promise<Analysis | undefined> {
    const after = hasOverlap(edits) ? undefined : await this.reportAfter(edits);
    if (!after || after.verdict === "invalid" || !("fields" in after)) return undefined;
    const hasNewFaults = after.diagnostics.length > this.report.diagnostics.length;
    if (hasNewFaults || rank(after) > rank(this.report)) return undefined;

    const left: Finding[] = after.findings;
    const isMended = (finding: Finding): boolean =>
      left.every((other) => {
        if (identity(other) === identity(finding)) return false;
        // Trading a finding for one as bad, at the same field, mends nothing.
        if (this.known.has(identity(other)) || rank(other) < rank(finding)) return true;
        return rank(other) === rank(finding) && other.path !== finding.path;
      });
    return findings.every(isMended) ? after : undefined;
  }

  private async reportAfter(edits: TextEdit[]): Promise<Report | undefined> {
    const key = JSON.stringify(edits);
    if (!this.results.has(key) && !this.isExhausted) {
      this.spent += this.cost;
      this.results.set(key, await this.evaluate(applyEdits(this.scenario, edits)));
    }
    return this.results.get(key);
  }
}

/** Two insertions may share a place. Nothing may reach into what another edit replaces. */
function hasOverlap(edits: TextEdit[]): boolean {
  const sorted = edits.toSorted(
    (a, b) => a.file.localeCompare(b.file) || a.start - b.start || a.end - b.end,
  );
  return sorted.some((edit, at) => {
    const previous = sorted[at - 1];
    return previous?.file === edit.file && edit.start < previous.end;
  });
}

/** In order, with the insertions at one place made into one, and an edit that is repeated made once. */
export function tidy(edits: TextEdit[]): TextEdit[] {
  const joined = new Map<string, TextEdit>();
  for (const edit of distinct(edits)) {
    const isInsertion = edit.start === edit.end;
    const key = isInsertion ? `${edit.start} ${edit.file}` : JSON.stringify(edit);
    joined.set(key, { ...edit, text: (joined.get(key)?.text ?? "") + edit.text });
  }
  return [...joined.values()].toSorted((a, b) => a.start - b.start || a.end - b.end);
}
