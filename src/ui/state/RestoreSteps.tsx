import type { ReactNode } from "react";
import type { FieldRow } from "../../engine/format/field-map";
import type { Risk } from "../../engine/format/risk";
import type { RestoreStep } from "../../engine/format/state-report";
import { refOf, type FieldIndex } from "../../display/field-index";
import { useWholeResult, type ResultOf } from "../../store/results/results";
import { pointingAt, selectAndReveal, useIsLit } from "../../store/results/selection";
import { Button } from "../controls/Button";
import { Exception } from "../controls/Exception";
import { Prose } from "../controls/Prose";
import { Step, Timeline } from "../controls/Timeline";
import { ScrollArea } from "../layout/Pane";
import { useWords } from "../words";

const MOST_FIELDS = 8;

/** A step that does not go well lists the fields that carry the same risk. */
const RISK_OF: Partial<Record<RestoreStep["status"], Risk>> = {
  fails: "fails",
  uncertain: "unknown",
};

/** What Flink does with this savepoint, and where it stops. */
export function RestoreSteps({ result }: { result: ResultOf<"state"> }): ReactNode {
  const { fields } = useWholeResult() ?? result;
  const words = useWords();
  const rowsWith = (risk?: Risk): FieldRow[] =>
    fields.rows.filter((row) => row !== fields.root && row.risk === risk).slice(0, MOST_FIELDS);
  return (
    <ScrollArea>
      <Timeline>
        {result.report.steps.map(({ id, status, detail, exception }) => (
          <Step key={id} status={status} title={words.state.steps.names[id]}>
            {status !== "not-reached" && (
              <p>
                <Prose text={words.message(detail)} />
              </p>
            )}
            {exception && <Exception text={exception} />}
            {rowsWith(RISK_OF[status]).map((row, index) => (
              <FieldButton key={index} row={row} fields={fields} />
            ))}
          </Step>
        ))}
      </Timeline>
    </ScrollArea>
  );
}

function FieldButton({ row, fields }: { row: FieldRow; fields: FieldIndex }): ReactNode {
  return (
    <Button
      variant="outlined"
      aria-pressed={useIsLit(fields, row)}
      onClick={() => selectAndReveal(row)}
      {...pointingAt(row)}
    >
      <code>{refOf(row).path}</code>
    </Button>
  );
}
