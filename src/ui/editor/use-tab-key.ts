import { useEffect } from "react";
import { monaco, type CodeEditor } from "./monaco";

const { Escape, Shift, Tab } = monaco.KeyCode;

/**
 * Tab indents only once the user is at work in the editor. Before that, and again after Escape, it
 * moves on, so that the editor neither traps the keyboard nor is changed by passing through.
 */
export function useTabKey(editor: CodeEditor | undefined): void {
  useEffect(() => {
    if (!editor) return undefined;
    const letTabLeave = (tabFocusMode: boolean): void => {
      if (tabFocusMode === editor.getOption(monaco.editor.EditorOption.tabFocusMode)) return;
      editor.updateOptions({ tabFocusMode });
    };
    letTabLeave(true);
    const listeners = [
      editor.onKeyDown(({ keyCode }) => {
        if (keyCode !== Tab && keyCode !== Shift) letTabLeave(keyCode === Escape);
      }),
      editor.onMouseDown(() => letTabLeave(false)),
      editor.onDidBlurEditorText(() => letTabLeave(true)),
    ];
    return () => listeners.forEach((listener) => listener.dispose());
  }, [editor]);
}
