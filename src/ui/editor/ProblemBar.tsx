import { CircleAlert, RotateCw } from "lucide-react";
import type { ReactNode } from "react";
import { sourcesOf } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import type { SourceRange } from "../../engine/format/source";
import { evaluateNow } from "../../store/results/evaluating";
import { useResults } from "../../store/results/results";
import { Button } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { useWords } from "../words";
import { PlaceLink } from "./PlaceLink";
import styles from "./ProblemBar.module.css";

const MOST_SHOWN = 3;

/** Why there is no fresh result. It lies over the editors' foot, so typing moves nothing. */
export function ProblemBar(): ReactNode {
  const words = useWords();
  const problem = useResults((results) => results.problem);
  if (!problem) return null;
  const { scenario, diagnostics, failure } = problem;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  // An editor that is still empty calls for a prompt, not an alarm.
  const isPrompt = !failure && errors.every(({ range }) => range && isInBlankText(range, scenario));
  return (
    <div
      className={styles.problems}
      role="alert"
      data-tone={isPrompt ? "info" : "fails"}
      data-testid="problems"
    >
      {failure && (
        <p className={styles.problem}>
          <CircleAlert />
          <span>{words.editor.failures[failure]}</span>
          <Button icon={RotateCw} variant="outlined" onClick={() => void evaluateNow()}>
            {words.editor.tryAgain}
          </Button>
        </p>
      )}
      {errors.slice(0, MOST_SHOWN).map((diagnostic, index) => (
        <p key={index} className={styles.problem}>
          <CircleAlert />
          <span>
            <Prose text={words.message(diagnostic)} />{" "}
            {diagnostic.range && <PlaceLink scenario={scenario} range={diagnostic.range} />}
          </span>
        </p>
      ))}
      {errors.length > MOST_SHOWN && (
        <p className={styles.more}>{words.editor.moreErrors(errors.length - MOST_SHOWN)}</p>
      )}
    </div>
  );
}

function isInBlankText({ input, fileIndex }: SourceRange, scenario: Scenario): boolean {
  return !sourcesOf(scenario, input)[fileIndex]?.text.trim();
}
