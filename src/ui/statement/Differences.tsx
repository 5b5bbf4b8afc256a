import {
  Braces,
  CirclePause,
  Info,
  Pencil,
  SquareTerminal,
  Table2,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { ASSIGNMENTS } from "../../engine";
import type { Remedy } from "../../engine/format/statement-report";
import { useScenario } from "../../store/workspace/playground";
import type { ResultOf } from "../../store/results/results";
import { toggleAssignment } from "../../store/edits/statement-edits";
import { Button } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { PlaceLink } from "../editor/PlaceLink";
import { Card, CardAdvice } from "../controls/Card";
import { EmptyNote, ScrollArea } from "../layout/Pane";
import type { Tone } from "../tone";
import { useWords } from "../words";
import { SqlBlock } from "./SqlBlock";
import styles from "./Statement.module.css";

const MOST_SHOWN = 200;

const LOOKS: Record<Remedy, { tone: Tone; icon: LucideIcon }> = {
  "alter-table": { tone: "none", icon: Pencil },
  registry: { tone: "info", icon: Braces },
  "stop-and-resume": { tone: "info", icon: CirclePause },
  "new-statement": { tone: "changes-data", icon: SquareTerminal },
  "new-table": { tone: "changes-data", icon: Table2 },
};

/** Each difference, and whether it can be made in place. */
export function Differences({
  result: { report, scenario },
}: {
  result: ResultOf<"statement">;
}): ReactNode {
  const { differences: words } = useWords().statement;
  const { reassign = [] } = useScenario("statement");
  return (
    <ScrollArea>
      {report.differences.length === 0 && <EmptyNote>{words.none}</EmptyNote>}
      <ul>
        {report.differences
          .slice(0, MOST_SHOWN)
          .map(({ aspect, name = "", part = "", remedy, sql, range }, index) => (
            <Card
              key={index}
              {...LOOKS[remedy]}
              title={<Prose text={words.aspects[aspect](name, part)} />}
              tag={words.remedies[remedy].tag}
              data-aspect={aspect}
            >
              <p>
                <Prose text={words.remedies[remedy].text} />{" "}
                {range && <PlaceLink scenario={scenario} range={range} />}
              </p>
              {sql && <SqlBlock sql={sql} />}
            </Card>
          ))}
        <Card tone="neutral" icon={Info} title={words.deletion}>
          <CardAdvice>{words.deletionText}</CardAdvice>
        </Card>
      </ul>
      <div className={styles.assignments} role="group" aria-label={words.alsoChange}>
        {words.alsoChange}
        {ASSIGNMENTS.map((each) => (
          <Button
            key={each}
            variant="outlined"
            aria-pressed={reassign.includes(each)}
            onClick={() => toggleAssignment(each)}
          >
            {words.assignments[each]}
          </Button>
        ))}
      </div>
    </ScrollArea>
  );
}
