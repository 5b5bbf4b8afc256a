import {
  ArrowRight,
  Circle,
  CircleAlert,
  CircleCheck,
  Lightbulb,
  PartyPopper,
  RotateCcw,
} from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { LessonText } from "../../i18n/teaching";
import { LESSON_IDS, LESSONS, type LessonId } from "../../lessons";
import { showGuide } from "../../store/guide/guide";
import { useJudgement } from "../../store/guide/judgement";
import { openLesson, restartLesson } from "../../store/guide/lesson-sheets";
import { notify } from "../../store/workspace/notices";
import { markDone } from "../../store/guide/teaching";
import { Button } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { Actions, Callout, Section } from "../guide/parts";
import { useDictionary } from "../use-dictionary";
import styles from "./lessons.module.css";
import { TaskEditor } from "./TaskEditor";
import { useLessonWords } from "./words";

/** `children` is the task's own sentence. */
export function Task({ id, children }: { id: LessonId; children: ReactNode }): ReactNode {
  const dictionary = useDictionary();
  const { lesson: words, texts } = useLessonWords();
  const { goals, hints, mistakes }: LessonText = texts[id];
  const { start, tolerates } = LESSONS[id];
  const judgement = useJudgement();
  const passes = judgement?.passes ?? false;
  const [hintCount, setHintCount] = useState(0);
  const remarks = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!passes) return;
    markDone(id);
    // On a phone the task is far above the editor.
    const top = remarks.current?.getBoundingClientRect().top ?? 0;
    if (top < 0) notify({ id: "lesson-passed" });
  }, [id, passes]);

  // Beside the editors the panel scrolls by itself, so a new remark can come into view unasked.
  const remarkKey = passes ? "passed" : judgement?.mistakes.join();
  useEffect(() => {
    const isBeside = matchMedia("(width >= 800px)").matches;
    if (remarkKey && isBeside) remarks.current?.scrollIntoView({ block: "nearest" });
  }, [remarkKey]);

  const isMet = (goal: string): boolean => judgement?.metGoals.includes(goal) ?? false;
  const safe = tolerates ? words.onlyLeft(dictionary.rules[tolerates].title) : words.safe;
  const warnings = [
    ...(judgement?.mistakes.flatMap((mistake) => mistakes?.[mistake] ?? []) ?? []),
    ...(judgement?.hasUnrunCode ? [words.notRun] : []),
    ...(judgement?.keepsGivens === false ? [words.givensChanged] : []),
  ];
  return (
    <div className={styles.task} data-testid="task" data-passes={passes}>
      <Section title={words.task}>
        {children}
        <TaskEditor id={id} />
        <ul>
          {Object.entries(goals).map(([goal, text]) => (
            <GoalLine key={goal} text={text} isMet={isMet(goal)} />
          ))}
          <GoalLine text={safe} isMet={judgement?.isSafe ?? false} />
        </ul>
        <div ref={remarks} className={styles.remarks} aria-live="polite">
          {hints.slice(0, passes ? 0 : hintCount).map((hint) => (
            <Callout key={hint} tone="info" icon={Lightbulb}>
              <Prose text={hint} />
            </Callout>
          ))}
          {warnings.map((warning) => (
            <Callout key={warning} tone="changes-data" icon={CircleAlert}>
              <Prose text={warning} />
            </Callout>
          ))}
          {passes && (
            <Callout tone="none" icon={PartyPopper}>
              <strong>{words.passed}</strong>
            </Callout>
          )}
        </div>
        <Actions>
          {passes ? (
            <NextButton id={id} />
          ) : (
            <Button
              icon={Lightbulb}
              variant="outlined"
              disabled={hintCount === hints.length}
              onClick={() => setHintCount(hintCount + 1)}
            >
              {hintCount === 0 ? words.firstHint : words.nextHint}
            </Button>
          )}
          <Button icon={RotateCcw} onClick={() => restartLesson(id, start)}>
            {words.restart}
          </Button>
        </Actions>
      </Section>
    </div>
  );
}

function GoalLine({ text, isMet }: { text: string; isMet: boolean }): ReactNode {
  const { lesson: words } = useLessonWords();
  return (
    <li className={styles.goal} data-tone={isMet ? "none" : "neutral"}>
      {isMet ? <CircleCheck /> : <Circle />}
      <span>
        <Prose text={text} />
        <span className="visually-hidden"> ({isMet ? words.met : words.unmet})</span>
      </span>
    </li>
  );
}

function NextButton({ id }: { id: LessonId }): ReactNode {
  const { lesson: words } = useLessonWords();
  const next = LESSON_IDS[LESSON_IDS.indexOf(id) + 1];
  return (
    <Button
      icon={ArrowRight}
      variant="primary"
      onClick={() => (next ? openLesson(next, LESSONS[next].start) : showGuide({ id: "lessons" }))}
    >
      {next ? words.next : words.all}
    </Button>
  );
}
