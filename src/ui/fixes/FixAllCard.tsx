import { Wrench } from "lucide-react";
import type { ReactNode } from "react";
import type { FixAll } from "../../engine/format/report";
import { applyFix } from "../../store/results/fixes";
import { Button } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { Card } from "../controls/Card";
import { useWords } from "../words";
import styles from "./Fixes.module.css";
import { FixPreview } from "./FixPreview";
import { useOutcome } from "./use-outcome";

const MOST_LEFT = 5;

function scrollToTop(card: HTMLElement | null): void {
  card?.scrollIntoView({ block: "nearest" });
}

/** The fixes that agree with each other, and what they leave to the user. */
export function FixAllCard({ fixAll }: { fixAll: FixAll }): ReactNode {
  const words = useWords();
  const { titles, edits, risk, remaining } = fixAll;
  const outcome = useOutcome(risk);
  return (
    <Card
      tone={risk}
      icon={Wrench}
      title={words.fixes.all}
      tag={outcome}
      data-testid="fix-all"
      ref={scrollToTop}
    >
      <Sentences texts={titles.map(words.message)} />
      <p className={styles.left}>{words.fixes.left(remaining.length)}</p>
      <Sentences
        texts={remaining.slice(0, MOST_LEFT).map((finding) => words.finding(finding).message)}
      />
      <div className={styles.row}>
        <Button variant="primary" onClick={() => applyFix(edits)}>
          {words.fixes.apply(titles.length)}
        </Button>
      </div>
      <FixPreview edits={edits} />
    </Card>
  );
}

function Sentences({ texts }: { texts: string[] }): ReactNode {
  return (
    <ul className={styles.sentences}>
      {texts.map((text, index) => (
        <li key={index}>
          <Prose text={text} />
        </li>
      ))}
    </ul>
  );
}
