import type { ReactNode } from "react";
import { giveRecordsTo } from "../../store/edits/record-edits";
import { shownStateId } from "../../display/listed-states";
import type { ResultOf } from "../../store/results/results";
import { Button } from "../controls/Button";
import { BarNote } from "../layout/Pane";
import { useWords } from "../words";

/** Which state of a job the typed records belong to, and a way to hand them to the open one. */
export function RecordsOwner({ result }: { result: ResultOf<"state"> }): ReactNode {
  const { records: words } = useWords().job;
  const { scenario, report, operators } = result;
  const shown = shownStateId(report);
  if (shown === undefined || scenario.kind !== "state") return null;
  const owner = scenario.recordsOf ?? shown;
  return (
    <>
      <BarNote>{words.of(operators.stateName(owner))}</BarNote>
      {owner !== shown && (
        <Button variant="outlined" onClick={() => giveRecordsTo(shown)}>
          {words.give(operators.stateName(shown))}
        </Button>
      )}
    </>
  );
}
