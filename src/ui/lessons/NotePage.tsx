import { PencilLine } from "lucide-react";
import type { ReactNode } from "react";
import { IS_EMBEDDED } from "../../store/browser/embed";
import { showGuide } from "../../store/guide/guide";
import { usePredicted } from "../../store/guide/teaching";
import { currentSheet, usePlayground } from "../../store/workspace/playground";
import { useResults } from "../../store/results/results";
import { Button } from "../controls/Button";
import { Actions, Page, PageTitle } from "../guide/parts";
import styles from "./lessons.module.css";
import { Prediction } from "./Prediction";
import { useLessonWords } from "./words";

/** A teacher's title and note. Anyone can write a link, so they are shown as plain text only. */
export default function NotePage(): ReactNode {
  const { note: words } = useLessonWords();
  const { scenario, draft, prediction } = usePlayground(currentSheet);
  const risk = useResults(({ result }) => result?.report.risk);
  const isAsPredicted = usePredicted((predicted) => predicted.scenario === scenario);
  return (
    <Page>
      {scenario.title?.trim() && <PageTitle>{scenario.title}</PageTitle>}
      {scenario.note?.trim() && <p className={styles.note}>{scenario.note}</p>}
      {/* After an edit, the result is no longer the one that was predicted. */}
      <Prediction answer={isAsPredicted || !draft ? risk : undefined} />
      {prediction !== "pending" && !IS_EMBEDDED && (
        <Actions>
          <Button
            icon={PencilLine}
            variant="outlined"
            onClick={() => showGuide({ id: "note-form" })}
          >
            {words.edit}
          </Button>
        </Actions>
      )}
    </Page>
  );
}
