import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Finding } from "../../engine/format/finding";
import { refOfFinding, SIDES, type FieldIndex } from "../../display/field-index";
import { pointingAt, selectField, useIsLit } from "../../store/results/selection";
import { revealRanges } from "../../store/workspace/view";
import { Exception } from "../controls/Exception";
import { Prose } from "../controls/Prose";
import { FixList } from "../fixes/FixList";
import { RuleLink } from "../guide/GuideLink";
import { RISK_ICONS } from "../tone";
import { useWords } from "../words";
import { Card, CardAdvice, CardSubject } from "../controls/Card";

/** The state or the pair of versions that a finding is about, where there are several. */
export interface FindingOwner {
  name: string;
  /** Whether the field map shows it. */
  isOpen: boolean;
  open: () => void;
}

interface FindingCardProps {
  finding: Finding;
  fields: FieldIndex;
  owner?: FindingOwner;
}

export function FindingCard({ finding, fields, owner }: FindingCardProps): ReactNode {
  const words = useWords();
  const { title, message, advice } = words.finding(finding);
  const row = owner?.isOpen === false ? undefined : fields.rowOfFinding(finding);
  const isLit = useIsLit(fields, row);
  const isWarning = finding.warning === true && finding.risk === "none";

  function choose(): void {
    if (!row) owner?.open();
    // By its path, since an excerpt may lack its row.
    selectField(row && refOfFinding(finding));
    revealRanges(SIDES.flatMap((side) => finding[side] ?? []));
  }

  return (
    <Card
      tone={isWarning ? "changes-data" : finding.risk}
      icon={isWarning ? CircleAlert : RISK_ICONS[finding.risk]}
      // The click reaches the card. The button is there for the keyboard.
      title={
        <button type="button">
          <Prose text={title} />
        </button>
      }
      tag={isWarning ? words.findings.warning : words.risks[finding.risk]}
      data-rule={finding.rule}
      data-warning={isWarning}
      data-lit={isLit}
      onClick={choose}
      {...pointingAt(row)}
    >
      {owner && <CardSubject>{owner.name}</CardSubject>}
      <p>
        <Prose text={message} />
      </p>
      {advice && (
        <CardAdvice>
          <Prose text={advice} />
        </CardAdvice>
      )}
      <FixList finding={finding} />
      {finding.exception && <Exception text={finding.exception} />}
      <RuleLink rule={finding.rule} />
    </Card>
  );
}
