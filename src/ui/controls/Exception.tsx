import { Fragment, type ReactNode } from "react";
import { useWords } from "../words";
import styles from "./Exception.module.css";

/** What the real system throws, as a log would show it. */
export function Exception({ text }: { text: string }): ReactNode {
  const words = useWords();
  return (
    <pre className={styles.exception}>
      <span className="visually-hidden">{words.findings.exception}</span>
      {/* A long class name wraps after a package, and not within a word. */}
      {text.split(/(?<=\.)(?=\p{Lu})/u).map((part, index) => (
        <Fragment key={index}>
          {part}
          <wbr />
        </Fragment>
      ))}
    </pre>
  );
}
