import type { ReactNode } from "react";
import { editableSources } from "../../engine";
import type { TextEdit } from "../../engine/format/fix";
import { currentSheet, usePlayground } from "../../store/workspace/playground";
import { useWords } from "../words";
import styles from "./Fixes.module.css";
import { hunksOf } from "./hunks";

/** The lines that a fix would change, file by file. */
export function FixPreview({ edits }: { edits: TextEdit[] }): ReactNode {
  const { fixes: words } = useWords();
  const sources = editableSources(usePlayground((playground) => currentSheet(playground).scenario));
  return [...new Set(edits.map(({ file }) => file))].map((file) => {
    const text = sources.find(({ name }) => name === file)?.text;
    const hunks = hunksOf(
      text ?? "",
      edits.filter((edit) => edit.file === file),
    );
    return (
      <figure key={file} className={styles.preview}>
        <figcaption>{text === undefined ? words.newFile(file) : file}</figcaption>
        {hunks.map(({ removed, added }, index) => (
          <pre key={index}>
            {removed.map((line, at) => (
              <del key={at} data-tone="fails">
                {line}
              </del>
            ))}
            {added.map((line, at) => (
              <ins key={at} data-tone="none">
                {line}
              </ins>
            ))}
          </pre>
        ))}
      </figure>
    );
  });
}
