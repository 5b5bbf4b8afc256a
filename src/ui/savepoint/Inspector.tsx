import { WandSparkles } from "lucide-react";
import type { ReactNode } from "react";
import { draftNewClasses } from "../../store/edits/savepoint-edits";
import { Button } from "../controls/Button";
import { Headline } from "../result/Headline";
import { useWords } from "../words";
import { StoredRecords } from "./StoredRecords";
import { useOpenState, useSavepoint } from "./use-savepoint";

/** In the place of an answer, while there is no new code: what the savepoint holds. */
export default function Inspector({ part }: { part: "headline" | "records" }): ReactNode {
  const { savepoint: words } = useWords();
  const savepoint = useSavepoint();
  const open = useOpenState(savepoint);
  if (part === "records")
    return savepoint && open && <StoredRecords savepoint={savepoint} state={open.state} />;
  if (!savepoint) return <Headline idle={words.unreadable} />;

  const { operators, classes, origin } = savepoint.inspection;
  const states = operators.flatMap((operator) => operator.states).filter((it) => !it.isBuiltIn);
  const draft = classes.length > 0 && (
    <Button
      icon={WandSparkles}
      variant="primary"
      onClick={() => draftNewClasses(classes, open?.state.classes[0])}
    >
      {words.draft}
    </Button>
  );
  const isPartial = operators.some((operator) => operator.isPartial);
  const holds = words.holds(
    origin?.type ?? "savepoint",
    operators.length,
    states.length,
    isPartial,
  );
  return <Headline idle={holds} detail={words.next} verdict={draft} />;
}
