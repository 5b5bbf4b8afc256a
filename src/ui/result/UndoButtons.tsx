import { Redo2, Undo2 } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { Direction } from "../../store/workspace/sheet";
import { step, useCanStep } from "../../store/workspace/undo";
import { IconButton } from "../controls/Button";
import { useWords } from "../words";
import styles from "./Workspace.module.css";

const ICONS = { undo: Undo2, redo: Redo2 };

export const UndoButtons = memo(function UndoButtons(): ReactNode {
  return (
    <div className={styles.undo}>
      <StepButton direction="undo" />
      <StepButton direction="redo" />
    </div>
  );
});

function StepButton({ direction }: { direction: Direction }): ReactNode {
  const { editor: words } = useWords();
  return (
    <IconButton
      icon={ICONS[direction]}
      label={words.steps[direction]}
      title={words.stepKeys[direction]}
      disabled={!useCanStep(direction)}
      onClick={() => step(direction)}
    />
  );
}
