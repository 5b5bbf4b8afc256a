import { use } from "react";
import type { InspectedOperator, InspectedState } from "../../engine/format/inspection";
import { shownStateId } from "../../display/listed-states";
import { useResult } from "../../store/results/results";
import { knownSavepoint, type KnownSavepoint } from "../../store/results/savepoints";
import { scenarioOf, usePlayground, useScenarioPart } from "../../store/workspace/playground";

export interface SavedState {
  state: InspectedState;
  operator: InspectedOperator;
}

/** The savepoint on the old side. The component waits until it is inspected. */
export function useSavepoint(): KnownSavepoint | undefined {
  const answer = usePlayground((playground) => {
    const scenario = scenarioOf("state", playground);
    return scenario.old.savepoint && knownSavepoint(scenario.old.savepoint, scenario);
  });
  return answer && use(answer);
}

/** The state that was chosen, or else the one that the answer is about, or else the job's first. */
export function useOpenState(savepoint: KnownSavepoint | undefined): SavedState | undefined {
  const chosen = useScenarioPart("state", "state");
  const shown = shownStateId(useResult("state")?.report);
  const all = (savepoint?.inspection.operators ?? []).flatMap((operator) =>
    operator.states.map((state) => ({ state, operator })),
  );
  const withId = (id: string | undefined): SavedState | undefined =>
    all.find(({ state }) => state.id === id);
  return withId(chosen) ?? withId(shown) ?? all.find(({ state }) => !state.isBuiltIn) ?? all[0];
}
