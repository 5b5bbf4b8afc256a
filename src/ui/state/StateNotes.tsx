import { BookOpen, Copy, FileQuestionMark, Plus, Unplug } from "lucide-react";
import type { ReactNode } from "react";
import type { StateReport } from "../../engine/format/state-report";
import { SIDES, type Side } from "../../display/field-index";
import { checkWholeJob } from "../../store/edits/job-edits";
import { addEmptyFile, copyOtherSide } from "../../store/edits/state-edits";
import { Button } from "../controls/Button";
import { Card, CardActions, CardAdvice } from "../controls/Card";
import { useWords } from "../words";

/** A button for each type whose source the engine would need. */
export function MissingTypes({ report }: { report: StateReport }): ReactNode {
  const { state: words } = useWords();
  const sides = SIDES.filter((side) => report[side].missingTypes.length > 0);
  if (sides.length === 0) return null;
  return (
    <Card tone="unknown" icon={FileQuestionMark} title={words.missing.title}>
      <p>{words.missing.advice}</p>
      {sides.map((side) => (
        <CardActions key={side} title={words.sides[side]}>
          {report[side].missingTypes.map((type) => {
            const name = type.slice(type.lastIndexOf(".") + 1);
            return (
              <Button
                key={type}
                icon={Plus}
                variant="outlined"
                title={type}
                aria-label={words.missing.add(name, side)}
                onClick={() => addEmptyFile(side, name)}
              >
                {name}
              </Button>
            );
          })}
        </CardActions>
      ))}
    </Card>
  );
}

export function ExampleSideNote({ side }: { side: Side }): ReactNode {
  const { exampleSide: words } = useWords().state;
  return (
    <Card tone="info" icon={Copy} title={words.title[side]}>
      <p>{words.advice[side]}</p>
      <CardAdvice>
        <Button variant="outlined" onClick={() => copyOtherSide(side)}>
          {words.copy[side]}
        </Button>
      </CardAdvice>
    </Card>
  );
}

export function SkippedJobNote(): ReactNode {
  const { unchecked: words } = useWords().job;
  return (
    <Card tone="info" icon={Unplug} title={words.title}>
      <p>{words.why}</p>
      <CardAdvice>
        <Button variant="outlined" onClick={checkWholeJob}>
          {words.turnOn}
        </Button>
      </CardAdvice>
    </Card>
  );
}

export function EvidenceNote({ report }: { report: StateReport }): ReactNode {
  const { state: words } = useWords();
  const documented = SIDES.map((side) => report[side]).filter(
    (side) => side.evidence === "documented",
  );
  if (documented.length === 0) return null;
  return (
    <Card tone="neutral" icon={BookOpen} title={words.evidence.title}>
      <p>{words.evidence.note([...new Set(documented.map(({ flink }) => flink))])}</p>
    </Card>
  );
}
