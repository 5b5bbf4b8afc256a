import type { ReactNode } from "react";
import { RISKS } from "../../engine";
import type { StateReport, StateSummary } from "../../engine/format/state-report";
import { showState } from "../../store/edits/job-edits";
import type { JobIndex } from "../../store/results/job-index";
import { listedStates } from "../../display/listed-states";
import { Chip, ChipStrip } from "../controls/Chip";
import { Select } from "../controls/Select";
import { stateFate } from "../job/fates";
import { plainText, useWords } from "../words";

/** About as many as fit on one line. The rest are in a menu. */
const MOST_CHIPS = 5;

interface StateListProps {
  report: StateReport;
  index: JobIndex;
}

/** Each state of a job migrates by itself, so each has its own verdict. So has each root type. */
export function StateList({ report, index }: StateListProps): ReactNode {
  const words = useWords();
  const states = listedStates(report).filter(({ operator }) => !index.isElsewhere(operator));
  if (states.length === 0) return null;

  const foremost = states.toSorted((a, b) => urgencyOf(b) - urgencyOf(a)).slice(0, MOST_CHIPS);
  const fateOf = (state: StateSummary): ReturnType<typeof stateFate> =>
    stateFate(state, words, words.state.verdicts);
  const byId = new Map(states.map((state) => [state.id, state]));
  return (
    <ChipStrip title={report.states ? words.state.states : words.state.types}>
      {states
        .filter((state) => foremost.includes(state))
        .map((state) => {
          const { id, uid, role, type, ttl, headline, shown } = state;
          const { tone, icon, word } = fateOf(state);
          return (
            <Chip
              key={id}
              tone={tone}
              icon={icon}
              detail={word}
              title={`${plainText(words.message(headline))}\n${words.state.describe(words.state.roles[role], type, ttl, uid)}`}
              aria-pressed={shown}
              onClick={() => showState(state)}
            >
              {index.stateName(id)}
            </Chip>
          );
        })}
      {states.length > MOST_CHIPS && (
        <Select
          label={report.states ? words.state.allStates : words.state.allTypes}
          face={words.state.moreStates(states.length - MOST_CHIPS)}
          value={states.find(({ shown }) => shown)?.id ?? ""}
          options={[...byId.keys()]}
          nameOf={(id) => {
            const state = byId.get(id);
            return state ? `${index.stateName(id)} · ${fateOf(state).word}` : id;
          }}
          onChange={(id) => {
            const state = byId.get(id);
            if (state) showState(state);
          }}
        />
      )}
    </ChipStrip>
  );
}

function urgencyOf({ shown, risk }: StateSummary): number {
  return shown ? RISKS.length : RISKS.indexOf(risk);
}
