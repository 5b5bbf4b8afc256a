import type { ReactNode } from "react";
import type { StateSummary } from "../../engine/format/state-report";
import { setOptions } from "../../store/edits/state-edits";
import { Chip, ChipStrip } from "../controls/Chip";
import { RISK_ICONS } from "../tone";
import { plainText, useWords, type Words } from "../words";

/** Each state of a job migrates by itself, so each has its own verdict. */
export function StateList({ states }: { states: StateSummary[] }): ReactNode {
  const words = useWords();
  return (
    <ChipStrip title={words.state.states}>
      {states.map(({ id, name, uid, role, type, ttl, verdict, risk, headline, shown }) => (
        <Chip
          key={id}
          tone={risk}
          icon={RISK_ICONS[risk]}
          detail={fateOf({ verdict, risk, headline }, words)}
          title={`${plainText(words.message(headline))}\n${words.state.describe(words.state.roles[role], type, ttl, uid)}`}
          aria-pressed={shown}
          onClick={() => setOptions({ state: id })}
        >
          {name}
        </Chip>
      ))}
    </ChipStrip>
  );
}

/** Flink's verdict, unless it would read as good news about a state that is new, lost or harmed. */
function fateOf(
  { verdict, risk, headline }: Pick<StateSummary, "verdict" | "risk" | "headline">,
  words: Words,
): string {
  if (headline.id === "state/starts-empty") return words.state.fates.added;
  if (headline.id === "state/state-lost") return words.state.fates.lost;
  const isVerdictEnough =
    risk === "none" || verdict === "incompatible" || verdict === "unverifiable";
  return isVerdictEnough ? words.state.verdicts[verdict] : words.risks[risk];
}
