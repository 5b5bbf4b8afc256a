import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../controls/Button";
import { copy } from "../share/copy";
import { useWords } from "../words";
import styles from "./Statement.module.css";

const LONGEST_PREVIEW = 20_000;

/** SQL to copy. */
export function SqlBlock({ sql }: { sql: string }): ReactNode {
  const { strategies: words } = useWords().statement;
  return (
    <div className={styles.sql}>
      <pre tabIndex={0}>
        {sql.length > LONGEST_PREVIEW ? `${sql.slice(0, LONGEST_PREVIEW)}…` : sql}
      </pre>
      <IconButton
        icon={Copy}
        variant="outlined"
        label={words.copy}
        onClick={() => void copy(`${sql}\n`, "sql-copied")}
      />
    </div>
  );
}
