import { BookOpen, FilePlus, FileQuestionMark } from "lucide-react";
import type { ReactNode } from "react";
import type { StateReport } from "../../engine/core/state-report";
import { SIDES } from "../../store/field-index";
import { addEmptyFile } from "../../store/state-edits";
import { Button } from "../controls/Button";
import { Card, CardActions } from "../findings/Card";
import { useWords } from "../words";

/** A button for each type whose source the engine would need. */
export function MissingTypes({ report }: { report: StateReport }): ReactNode {
  const { state: words } = useWords();
  const missing = SIDES.flatMap((side) =>
    report[side].missingTypes.map((type) => ({ side, type })),
  );
  if (missing.length === 0) return null;
  return (
    <Card tone="unknown" icon={FileQuestionMark} title={words.missing.title}>
      <p>{words.missing.advice}</p>
      <CardActions>
        {missing.map(({ side, type }) => (
          <Button
            key={`${side} ${type}`}
            icon={FilePlus}
            variant="outlined"
            title={type}
            onClick={() => addEmptyFile(side, type)}
          >
            {words.missing.add(type.slice(type.lastIndexOf(".") + 1), side)}
          </Button>
        ))}
      </CardActions>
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
