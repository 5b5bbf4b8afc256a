import { memo, type ReactNode } from "react";
import { splitCode } from "../../i18n/markup";
import styles from "./Prose.module.css";

/** A dictionary's sentence. Backticks mark code, and nothing else in it is markup. */
export const Prose = memo(function Prose({ text }: { text: string }): ReactNode {
  return splitCode(text).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <code key={index} className={styles.code} data-flag={/^--\S+$/.test(part) || undefined}>
        {part}
      </code>
    ),
  );
});
