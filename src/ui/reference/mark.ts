import { CircleAlert, type LucideIcon } from "lucide-react";
import type { RuleEntry } from "../../i18n/reference";
import { RISK_ICONS, type Tone } from "../tone";
import type { Words } from "../words";

/** The colour, icon and word that the rule's findings have. */
export function markOf(
  { risk, warning }: RuleEntry,
  words: Words,
): { tone: Tone; icon: LucideIcon; word: string } {
  if (warning) return { tone: "changes-data", icon: CircleAlert, word: words.findings.warning };
  return { tone: risk, icon: RISK_ICONS[risk], word: words.risks[risk] };
}
