import type { Finding } from "../../../format/finding";
import { message, type Message } from "../../../format/message";
import { worstRisk, type Risk } from "../../../format/risk";
import { sortFindings } from "../../../rules/finding";
import { verdictOf } from "../../restore/verdict";
import type { StateAnalysis } from "../analyse";

const HEADLINES: Record<Exclude<Risk, "none">, Message> = {
  "changes-data": message("job/changes-data", {}),
  unknown: message("state/unknown", {}),
  fails: message("state/refused", {}),
};

/** Adds findings that do not come from comparing types. They decide if they are worse than the rest. */
export function withFindings(analysis: StateAnalysis, added: Finding[]): StateAnalysis {
  const findings = sortFindings([...analysis.findings, ...added]);
  const risk = worstRisk([analysis, ...findings]);
  if (risk === analysis.risk || risk === "none") return { ...analysis, findings };
  const verdict = risk === "fails" ? verdictOf({ stoppedBy: "refusal" }) : analysis.verdict;
  return { ...analysis, verdict, risk, headline: HEADLINES[risk], findings };
}
