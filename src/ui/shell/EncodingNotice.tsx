import { Info, X } from "lucide-react";
import type { ReactNode } from "react";
import { COMMON_ENCODINGS } from "../../engine";
import { dismissDecoded, useDecoded } from "../../store/edits/import-files";
import { currentSheet, usePlayground } from "../../store/workspace/playground";
import { IconButton } from "../controls/Button";
import { Prose } from "../controls/Prose";
import { Select } from "../controls/Select";
import { useWords } from "../words";
import styles from "./Notices.module.css";

/** Says which encoding was taken for files that are not UTF-8, and offers the others. */
export function EncodingNotice(): ReactNode {
  const { notices: words } = useWords();
  const decoded = useDecoded((state) => state.decoded);
  const isCurrent = usePlayground((state) => currentSheet(state).scenario === decoded?.scenario);
  if (!decoded || !isCurrent) return null;

  const taken = [...new Set(decoded.files.map(({ encoding }) => encoding))];
  // UTF-16 is recognised, not guessed, so there is nothing to choose.
  const guessed = taken.filter((encoding) => COMMON_ENCODINGS.includes(encoding));
  const names = decoded.files.map(({ fileName }) => fileName);
  // Where the guesses differ, none is selected, so that each can be chosen for all the files.
  const value = guessed.length === 1 ? guessed.join() : "";
  return (
    <div className={styles.toast} data-tone="info" data-testid="encoding-notice">
      <Info />
      <div className={styles.text}>
        <Prose text={words.encoding.taken(names, taken)} />
      </div>
      {guessed.length > 0 && (
        <Select
          variant="outlined"
          label={words.encoding.choose}
          face={words.encoding.change}
          value={value}
          options={value ? COMMON_ENCODINGS : ["", ...COMMON_ENCODINGS]}
          nameOf={(encoding) => words.encoding.names[encoding] ?? encoding}
          onChange={(encoding) => void decoded.reread(encoding)}
        />
      )}
      <IconButton icon={X} label={words.close} onClick={dismissDecoded} />
    </div>
  );
}
