import { notify } from "../../store/workspace/notices";
import { concludePaste } from "../../store/workspace/undo";
import type { SourceEditorProps } from "./editor-props";

/** Does what Select all and Paste would, which is hard to do by touch. */
export async function replaceWithClipboard(editor: SourceEditorProps): Promise<void> {
  const { source, onChange, onPasteOver } = editor;
  const text = await readClipboard();
  if (text === "") {
    notify({ id: "clipboard-unreadable" });
    return;
  }
  onChange(text);
  concludePaste(source, () => onPasteOver?.(text));
}

async function readClipboard(): Promise<string> {
  try {
    return await navigator.clipboard.readText();
  } catch {
    return "";
  }
}
