import { FileDiff } from "lucide-react";
import type { ReactNode } from "react";
import { showDiff, useView } from "../../store/workspace/view";
import { Button } from "../controls/Button";
import { useWords } from "../words";

export function DiffToggle(): ReactNode {
  const words = useWords();
  const showsDiff = useView((view) => view.showsDiff);
  return (
    <Button icon={FileDiff} shrinks aria-pressed={showsDiff} onClick={() => showDiff(!showsDiff)}>
      {words.editor.diff}
    </Button>
  );
}
