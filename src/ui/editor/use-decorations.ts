import { useEffect, useMemo } from "react";
import type { CodeEditor, monaco } from "./monaco";

type Decoration = monaco.editor.IModelDeltaDecoration;

export const LIT_LINE = { isWholeLine: true, className: "lit-line", marginClassName: "lit-line" };

/** Shows the decorations, or keeps the earlier ones if there are none to go by. */
export function useDecorations(editor: CodeEditor | undefined, decorations?: Decoration[]): void {
  const collection = useMemo(() => editor?.createDecorationsCollection(), [editor]);
  useEffect(() => {
    if (decorations) collection?.set(decorations);
  }, [collection, decorations]);
  // Marks cannot follow lines that are replaced, and would pile up on the wrong ones.
  useEffect(() => {
    const listener = editor?.onDidChangeModelContent(({ changes }) => {
      const isRewrite = changes.some(
        ({ range }) => range.endLineNumber - range.startLineNumber > 1,
      );
      if (isRewrite) collection?.clear();
    });
    return () => listener?.dispose();
  }, [editor, collection]);
}
