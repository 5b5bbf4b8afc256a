import { Equal, Minus, Plus, type LucideIcon } from "lucide-react";
import type { OperatorSummary } from "../../engine/format/job-report";
import type { StateSummary } from "../../engine/format/state-report";
import { RISK_ICONS, type Tone } from "../tone";
import type { Words } from "../words";

/** What becomes of an operator or a state, in colour, icon and word. */
export interface Fate {
  tone: Tone;
  icon: LucideIcon;
  word: string;
}

export function operatorFate({ fate, risk }: OperatorSummary, words: Words): Fate {
  if (risk !== "none") {
    // An operator that is found again is at risk through its states, or through what it runs.
    const word = fate === "kept" ? words.risks[risk] : words.job.fates[fate];
    return { tone: risk, icon: RISK_ICONS[risk], word };
  }
  const word = words.job.fates[fate];
  if (fate === "added") return { tone: "none", icon: Plus, word };
  return { tone: "neutral", icon: fate === "removed" ? Minus : Equal, word };
}

/** Flink's verdict, unless it would read as good news about a state that is new, lost or harmed. */
export function stateFate(
  { verdict, risk, headline }: StateSummary,
  words: Words,
  verdicts = words.job.shortVerdicts,
): Fate {
  const look = { tone: risk, icon: RISK_ICONS[risk] };
  if (headline.id === "state/starts-empty") return { ...look, word: words.state.fates.added };
  if (headline.id === "state/state-lost") return { ...look, word: words.state.fates.lost };
  const isVerdictEnough =
    risk === "none" || verdict === "incompatible" || verdict === "unverifiable";
  return { ...look, word: isVerdictEnough ? verdicts[verdict] : words.risks[risk] };
}
