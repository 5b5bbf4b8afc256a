import { Database, RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import type { StatementReport } from "../../engine/format/statement-report";
import { revealRanges } from "../../store/workspace/view";
import { Chip, ChipStrip } from "../controls/Chip";
import { plainText, useWords } from "../words";
import type { Question } from "../../store/workspace/sheet-view";
import styles from "./Statement.module.css";

const MOST_CLAUSES = 12;

/** Whether the statement keeps state and emits updates, and the clauses that make it so. */
export function PlanStrip({
  report,
  question,
}: {
  report: StatementReport;
  question: Question;
}): ReactNode {
  const { plan: words } = useWords().statement;
  const ofNew = question === "query" && report.verdict === "needs-new-statement" && report.new;
  const { stateful, updating, causes } = ofNew || report.old;
  const title = words.title(stateful, updating);
  return (
    <ChipStrip title={ofNew ? words.ofNew(title) : title}>
      {causes.length === 0 && <span className={styles.noCause}>{words.noCause}</span>}
      {causes.slice(0, MOST_CLAUSES).map((cause, index) => (
        <Chip
          key={index}
          tone="info"
          icon={cause.updating ? RefreshCw : Database}
          detail={words.effect(cause.stateful, cause.updating)}
          title={plainText(words.hint(cause.construct))}
          onClick={() => revealRanges([cause.range], true)}
        >
          {plainText(words.clause(cause.construct))}
        </Chip>
      ))}
    </ChipStrip>
  );
}
