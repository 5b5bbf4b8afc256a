import type { ReactNode } from "react";
import { RISKS } from "../../engine";
import { usePlayground } from "../../store/workspace/playground";
import { predict } from "../../store/guide/teaching";
import { RISK_ICONS } from "../tone";
import styles from "./Question.module.css";
import { useLessonWords } from "./words";

/** Stands where the result will be. */
export default function Question(): ReactNode {
  const { prediction: words } = useLessonWords();
  const kind = usePlayground((playground) => playground.kind);
  return (
    <section className={styles.question} aria-label={words.questions[kind]}>
      <h2>{words.questions[kind]}</h2>
      <p>{words.hidden}</p>
      <div className={styles.choices}>
        {RISKS.map((risk) => {
          const Icon = RISK_ICONS[risk];
          return (
            <button key={risk} type="button" data-tone={risk} onClick={() => predict(risk)}>
              <Icon />
              {words.choices[kind][risk]}
            </button>
          );
        })}
      </div>
    </section>
  );
}
