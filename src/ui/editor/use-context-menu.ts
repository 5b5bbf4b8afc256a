import { useEffect, useEffectEvent } from "react";
import { useWords } from "../words";
import type { SourceEditorProps } from "./editor-props";
import type { CodeEditor } from "./monaco";
import { replaceWithClipboard } from "./whole-text";

/** Monaco sorts its menu by the groups' names, and this one comes after `9_cutcopypaste`. */
const GROUP = "9_whole_text";

/** Adds what acts on the whole text to Monaco's context menu. */
export function useContextMenu(editor: CodeEditor | undefined, props: SourceEditorProps): void {
  const { editor: words } = useWords();
  const replace = useEffectEvent(() => replaceWithClipboard(props));
  const clear = useEffectEvent(() => props.onChange(""));

  useEffect(() => {
    if (!editor) return undefined;
    const selectAll = (): void => editor.trigger("menu", "editor.action.selectAll", null);
    const items = [
      { id: "select-all", label: words.selectAll, run: selectAll },
      { id: "replace", label: words.replace, run: () => replace() },
      { id: "clear", label: words.clear, run: () => clear() },
    ];
    const actions = items.map((item, order) =>
      editor.addAction({ ...item, contextMenuGroupId: GROUP, contextMenuOrder: order }),
    );
    return () => actions.forEach((action) => action.dispose());
  }, [editor, words]);
}
