import type { Finding } from "../../../format/finding";
import { message } from "../../../format/message";
import { worstRisk } from "../../../format/risk";
import { sortFindings } from "../../../rules/finding";
import { verdictOf } from "../../restore/verdict";
import type { StateAnalysis } from "../analyse";

/** Adds findings that belong to no one state. They are `unknown` or worse, and may so decide. */
export function withJobFindings<A extends StateAnalysis>(analysis: A, added: Finding[]): A {
  const findings = sortFindings([...analysis.findings, ...added]);
  const risk = worstRisk(findings);
  if (risk === analysis.risk) return { ...analysis, findings };
  const outcome =
    risk === "fails"
      ? { verdict: verdictOf({ stoppedBy: "refusal" }), headline: message("state/refused", {}) }
      : { headline: message("state/unknown", {}) };
  return { ...analysis, ...outcome, risk, findings };
}
