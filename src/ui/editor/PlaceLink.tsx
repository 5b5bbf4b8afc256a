import type { ReactNode } from "react";
import { positionAt, sourcesOf } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import type { SourceRange } from "../../engine/format/source";
import { baseName } from "../../store/edits/file-names";
import { revealRanges } from "../../store/workspace/view";
import { useWords } from "../words";
import styles from "./PlaceLink.module.css";

interface PlaceLinkProps {
  /** The scenario that the range was counted in. */
  scenario: Scenario;
  range: SourceRange;
}

/** Names a file and a line, and puts the text cursor there. */
export function PlaceLink({ scenario, range }: PlaceLinkProps): ReactNode {
  const words = useWords();
  const source = sourcesOf(scenario, range.input)[range.fileIndex];
  if (!source) return null;
  const { line } = positionAt(source.text, range.start);
  return (
    <button type="button" className={styles.link} onClick={() => revealRanges([range], true)}>
      {words.editor.place(range.input, baseName(source.name), line)}
    </button>
  );
}
