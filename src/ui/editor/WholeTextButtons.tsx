import { ClipboardPaste, Eraser } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../controls/Button";
import { useWords } from "../words";
import type { SourceEditorProps } from "./editor-props";
import styles from "./SourceEditor.module.css";
import { replaceWithClipboard } from "./whole-text";

/** For a finger or a mouse. The keyboard has Select all, so they are no stops for the Tab key. */
export function WholeTextButtons(editor: SourceEditorProps): ReactNode {
  const { editor: words } = useWords();
  return (
    <div className={styles.buttons}>
      <IconButton
        icon={ClipboardPaste}
        label={words.replace}
        tabIndex={-1}
        onClick={() => void replaceWithClipboard(editor)}
      />
      <IconButton
        icon={Eraser}
        label={words.clear}
        tabIndex={-1}
        disabled={editor.source.text === ""}
        onClick={() => editor.onChange("")}
      />
    </div>
  );
}
