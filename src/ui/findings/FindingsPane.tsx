import { CircleAlert, Wrench } from "lucide-react";
import { useState, type ReactNode } from "react";
import { FIRST_FINDINGS } from "../../display/excerpt";
import type { Diagnostic } from "../../engine/format/diagnostic";
import type { Finding } from "../../engine/format/finding";
import type { FixAll } from "../../engine/format/report";
import type { Scenario } from "../../engine/format/scenario";
import { useFixes } from "../../store/results/fixes";
import type { Result } from "../../store/results/results";
import { Button } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { PlaceLink } from "../editor/PlaceLink";
import { FixAllCard } from "../fixes/FixAllCard";
import { Bar, BarEnd, BarNote, BarTitle, EmptyNote, Pane, ScrollArea } from "../layout/Pane";
import { useWords } from "../words";
import { Card } from "../controls/Card";
import { FindingCard, type FindingOwner } from "./FindingCard";

interface FindingsPaneProps<F> {
  result: Result;
  findings: F[];
  ownerOf: (finding: F) => FindingOwner | undefined;
  /** Cards that need the user before any finding does. */
  lead?: ReactNode;
  /** Cards that follow the findings. */
  notes?: ReactNode;
}

export function FindingsPane<F extends Finding>(props: FindingsPaneProps<F>): ReactNode {
  const { result, findings, ownerOf, lead, notes } = props;
  const words = useWords();
  const [limit, setLimit] = useState(FIRST_FINDINGS);
  const fixAll = useFixes((fixes) => fixes.all);
  const [openedFixAll, setOpenedFixAll] = useState<FixAll>();
  const showsFixAll = fixAll !== undefined && fixAll === openedFixAll;
  const { diagnostics } = result.report;
  const hidden = Math.max(0, findings.length - limit) + Math.max(0, diagnostics.length - limit);
  return (
    <Pane aria-label={words.findings.title}>
      <Bar>
        <BarTitle>{words.findings.title}</BarTitle>
        {findings.length > 0 && <BarNote>{words.number(findings.length)}</BarNote>}
        {fixAll && (
          <BarEnd>
            <Button
              icon={Wrench}
              aria-pressed={showsFixAll}
              onClick={() => setOpenedFixAll(showsFixAll ? undefined : fixAll)}
            >
              {words.fixes.openAll}
            </Button>
          </BarEnd>
        )}
      </Bar>
      <ScrollArea>
        {findings.length === 0 && <EmptyNote>{words.findings.none}</EmptyNote>}
        <ul>
          {showsFixAll && <FixAllCard fixAll={fixAll} />}
          {lead}
          {findings.slice(0, limit).map((finding, index) => (
            <FindingCard
              key={index}
              finding={finding}
              fields={result.fields}
              owner={ownerOf(finding)}
            />
          ))}
          {diagnostics.slice(0, limit).map((diagnostic, index) => (
            <DiagnosticCard key={index} diagnostic={diagnostic} scenario={result.scenario} />
          ))}
          {notes}
        </ul>
        {hidden > 0 && (
          <EmptyNote>
            <Button variant="outlined" onClick={() => setLimit(4 * limit)}>
              {words.findings.showMore(hidden)}
            </Button>
          </EmptyNote>
        )}
      </ScrollArea>
    </Pane>
  );
}

interface DiagnosticCardProps {
  diagnostic: Diagnostic;
  scenario: Scenario;
}

function DiagnosticCard({ diagnostic, scenario }: DiagnosticCardProps): ReactNode {
  const words = useWords();
  const { severity, range } = diagnostic;
  return (
    <Card
      tone={severity === "error" ? "fails" : "changes-data"}
      icon={CircleAlert}
      title={words.findings.diagnostics[severity]}
    >
      <p>
        <Prose text={words.message(diagnostic)} />{" "}
        {range && <PlaceLink scenario={scenario} range={range} />}
      </p>
    </Card>
  );
}
