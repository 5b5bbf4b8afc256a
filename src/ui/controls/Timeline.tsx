import { CircleCheck, CircleDashed, CircleQuestionMark, OctagonX } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { RestoreStep } from "../../engine/format/state-report";
import type { Tone } from "../tone";
import { useWords } from "../words";
import { Prose } from "./Prose";
import styles from "./Timeline.module.css";

type Status = RestoreStep["status"];

const LOOKS: Record<Status, { tone: Tone; icon: LucideIcon }> = {
  done: { tone: "none", icon: CircleCheck },
  uncertain: { tone: "unknown", icon: CircleQuestionMark },
  fails: { tone: "fails", icon: OctagonX },
  "not-reached": { tone: "neutral", icon: CircleDashed },
};

/** Things that happen one after another, until one of them fails. */
export function Timeline({ children }: { children: ReactNode }): ReactNode {
  return <ol className={styles.steps}>{children}</ol>;
}

interface StepProps {
  status: Status;
  title: string;
  children: ReactNode;
}

export function Step({ status, title, children }: StepProps): ReactNode {
  const words = useWords();
  const { tone, icon: Icon } = LOOKS[status];
  return (
    <li className={styles.step} data-tone={tone} data-status={status}>
      <Icon />
      <div className={styles.body}>
        <h3 className={styles.title}>
          <Prose text={title} /> <span className={styles.status}>{words.stepStatuses[status]}</span>
        </h3>
        {children}
      </div>
    </li>
  );
}
