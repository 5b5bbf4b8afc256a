import { CircleCheck, EyeOff, Lightbulb } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import type { Risk } from "../../engine/format/risk";
import { currentSheet, usePlayground } from "../../store/workspace/playground";
import { Callout } from "../guide/parts";
import styles from "./lessons.module.css";
import { useLessonWords } from "./words";

/** Asks for a prediction, and then holds it against the answer, if that is known. */
export function Prediction({ answer }: { answer?: Risk }): ReactNode {
  const { prediction: words } = useLessonWords();
  const kind = usePlayground((playground) => playground.kind);
  const prediction = usePlayground((playground) => currentSheet(playground).prediction);
  const box = useRef<HTMLDivElement>(null);
  const isMade = prediction !== undefined && prediction !== "pending";

  // The button that was pressed is gone, so the reader goes on from here.
  useEffect(() => {
    if (isMade && document.activeElement === document.body) box.current?.focus();
  }, [isMade]);

  if (prediction === undefined) return null;
  const choices = words.choices[kind];
  const isRight = prediction === answer;

  function verdictOn(chosen: Risk): string {
    if (!answer) return words.yours(choices[chosen]);
    return isRight
      ? words.answer(choices[answer])
      : words.corrected(choices[chosen], choices[answer]);
  }

  return (
    <div
      ref={box}
      className={styles.prediction}
      tabIndex={-1}
      role="status"
      data-pending={!isMade || undefined}
      data-testid="prediction"
    >
      {isMade ? (
        <Callout tone={isRight ? "none" : "info"} icon={isRight ? CircleCheck : Lightbulb}>
          {answer && <strong>{isRight ? words.right : words.wrong} </strong>}
          {verdictOn(prediction)}
        </Callout>
      ) : (
        <Callout tone="info" icon={EyeOff}>
          {words.prompt}
        </Callout>
      )}
    </div>
  );
}
