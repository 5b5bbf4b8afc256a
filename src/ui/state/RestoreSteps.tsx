import { CircleCheck, CircleDashed, CircleQuestionMark, OctagonX } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { FieldRow } from "../../engine/core/field-map";
import type { RestoreStep } from "../../engine/core/state-report";
import { refOf, type FieldIndex } from "../../store/field-index";
import type { ResultOf } from "../../store/results";
import { pointAt, selectAndReveal, useIsLit } from "../../store/selection";
import { Button } from "../controls/Button";
import { Exception } from "../controls/Exception";
import { Prose } from "../controls/Prose";
import { ScrollArea } from "../layout/Pane";
import type { Tone } from "../tone";
import { useWords } from "../words";
import styles from "./RestoreSteps.module.css";

const MOST_CAUSES = 8;

const LOOKS: Record<RestoreStep["status"], { tone: Tone; icon: LucideIcon }> = {
  done: { tone: "none", icon: CircleCheck },
  uncertain: { tone: "unknown", icon: CircleQuestionMark },
  fails: { tone: "fails", icon: OctagonX },
  "not-reached": { tone: "neutral", icon: CircleDashed },
};

/** What Flink does with this savepoint, and where it stops. */
export function RestoreSteps({ result }: { result: ResultOf<"state"> }): ReactNode {
  const words = useWords();
  const { report, fields } = result;
  const rowsWith = (tone: Tone): FieldRow[] =>
    fields.rows.filter((row) => row !== fields.root && row.risk === tone).slice(0, MOST_CAUSES);
  return (
    <ScrollArea>
      <ol className={styles.steps}>
        {report.steps.map(({ id, status, detail, exception }) => {
          const { tone, icon: Icon } = LOOKS[status];
          const isTroubled = status === "fails" || status === "uncertain";
          return (
            <li key={id} className={styles.step} data-tone={tone} data-status={status}>
              <Icon />
              <div className={styles.body}>
                <h3 className={styles.title}>
                  {words.state.steps.names[id]}
                  <span className={styles.status}>{words.state.steps.statuses[status]}</span>
                </h3>
                <p>
                  <Prose text={words.message(detail)} />
                </p>
                {exception && <Exception text={exception} />}
                {isTroubled &&
                  rowsWith(tone).map((row, index) => (
                    <FieldButton key={index} row={row} fields={fields} />
                  ))}
              </div>
            </li>
          );
        })}
      </ol>
    </ScrollArea>
  );
}

function FieldButton({ row, fields }: { row: FieldRow; fields: FieldIndex }): ReactNode {
  return (
    <Button
      className={styles.field}
      variant="outlined"
      aria-pressed={useIsLit(fields, row)}
      onClick={() => selectAndReveal(row)}
      onPointerEnter={() => pointAt(row)}
      onPointerLeave={() => pointAt(undefined)}
    >
      <code>{refOf(row).path}</code>
    </Button>
  );
}
