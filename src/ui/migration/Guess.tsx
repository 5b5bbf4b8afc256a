import { Check, CircleQuestionMark } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "../controls/Badge";
import { IconButton } from "../controls/Button";
import { useWords } from "../words";
import styles from "./FieldPairs.module.css";

interface GuessProps {
  row: { name: string; source: string };
  onConfirm: () => void;
}

/** Marks a field or a state that only looks renamed. */
export function Guess({ row, onConfirm }: GuessProps): ReactNode {
  const { migration: words } = useWords();
  return (
    <div className={styles.guess}>
      <Badge tone="unknown" icon={CircleQuestionMark}>
        {words.guess}
      </Badge>
      <IconButton
        icon={Check}
        variant="outlined"
        label={words.confirm(row.source, row.name)}
        onClick={onConfirm}
      />
    </div>
  );
}
