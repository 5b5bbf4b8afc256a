import { Check, Eye, Wrench } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Finding } from "../../engine/format/finding";
import type { Fix } from "../../engine/format/fix";
import { applyFix, useFixes } from "../../store/results/fixes";
import { useResults } from "../../store/results/results";
import { Badge } from "../controls/Badge";
import { IconButton } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { RISK_ICONS } from "../tone";
import { useWords } from "../words";
import styles from "./Fixes.module.css";
import { FixPreview } from "./FixPreview";

/** The ways to mend one finding, best first. */
export function FixList({ finding }: { finding: Finding }): ReactNode {
  const words = useWords();
  const fixes = useFixes(({ byFinding }) => byFinding.get(finding));
  if (!fixes?.length) return null;
  return (
    // A click here is not one on the finding around it.
    <div role="group" aria-label={words.fixes.title} onClick={(event) => event.stopPropagation()}>
      {fixes.map((fix, index) => (
        <FixRow key={index} fix={fix} />
      ))}
    </div>
  );
}

function FixRow({ fix: { title, edits, risk } }: { fix: Fix }): ReactNode {
  const words = useWords();
  const riskNow = useResults(({ result }) => result?.report.risk);
  const [showsPreview, setShowsPreview] = useState(false);
  return (
    <>
      <div className={styles.row}>
        <button type="button" className={styles.fix} onClick={() => applyFix(edits)}>
          <span className={styles.title}>
            <Wrench />
            <span>
              <Prose text={words.message(title)} />
            </span>
          </span>
          {/* Where other findings hold the risk up, showing it would blame the fix. */}
          {risk === riskNow ? (
            <Badge tone="neutral" icon={Check}>
              {words.fixes.mendsThis}
            </Badge>
          ) : (
            <Badge tone={risk} icon={RISK_ICONS[risk]}>
              {words.fixes[risk === "none" ? "riskAfter" : "riskLeft"](words.risks[risk])}
            </Badge>
          )}
        </button>
        <IconButton
          icon={Eye}
          label={words.fixes.preview}
          aria-pressed={showsPreview}
          onClick={() => setShowsPreview(!showsPreview)}
        />
      </div>
      {showsPreview && <FixPreview edits={edits} />}
    </>
  );
}
