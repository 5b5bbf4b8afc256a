import type { ReactNode } from "react";
import type { StateSummary } from "../../engine/format/state-report";
import { setOptions } from "../../store/edits/state-edits";
import { Chip, ChipStrip } from "../controls/Chip";
import { RISK_ICONS } from "../tone";
import { plainText, useWords } from "../words";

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
          detail={words.state.summary(
            words.state.verdicts[verdict],
            risk === "none" ? undefined : words.risks[risk],
          )}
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
