import { CircleDashed } from "lucide-react";
import type { ReactNode } from "react";
import { useResults, type Result } from "../../store/results/results";
import { useIsSlow } from "../../store/results/slowness";
import { Prose } from "../controls/Prose";
import { RISK_ICONS } from "../tone";
import { useWords } from "../words";
import styles from "./Headline.module.css";

interface HeadlineProps {
  result?: Result;
  /** What the real system says, in its own terms. */
  verdict?: ReactNode;
  /** A sentence under the headline. */
  detail?: string;
  /** What it says where nothing has been asked yet. */
  idle?: string;
}

/** The answer, at a glance. */
export function Headline({ result, verdict, detail, idle }: HeadlineProps): ReactNode {
  const words = useWords();
  const isBusy = useResults((results) => results.busy);
  const isSlow = useIsSlow();
  const hasProblem = useResults((results) => results.problem !== undefined);
  const report = result?.report;
  const isStale = report !== undefined && hasProblem;
  const Icon = report ? RISK_ICONS[report.risk] : CircleDashed;
  const waiting = hasProblem ? words.headline.noResult : (idle ?? words.headline.starting);
  return (
    <div
      className={styles.bar}
      data-tone={report && !isStale ? report.risk : "neutral"}
      data-slow={isSlow}
    >
      <div className={styles.answer} role="status">
        <Icon className={styles.icon} />
        <div className={styles.words}>
          <h2
            className={styles.headline}
            data-testid="headline"
            data-risk={report?.risk}
            data-stale={isStale}
            aria-busy={isBusy}
          >
            <Prose text={report ? words.message(report.headline) : waiting} />
          </h2>
          {detail && (
            <p>
              <Prose text={detail} />
            </p>
          )}
        </div>
      </div>
      <div className={styles.verdict}>{isStale ? words.headline.stale : verdict}</div>
    </div>
  );
}
