import { useEffect, useMemo, useRef } from "react";
import { shallow } from "zustand/shallow";
import { monaco, type CodeEditor } from "./monaco";

type Decoration = monaco.editor.IModelDeltaDecoration;

export const LIT_LINE = { isWholeLine: true, className: "lit-line", marginClassName: "lit-line" };

/** Shows the decorations, or keeps the earlier ones if there are none to go by. */
export function useDecorations(editor: CodeEditor | undefined, decorations?: Decoration[]): void {
  const collection = useMemo(() => editor?.createDecorationsCollection(), [editor]);
  const shown = useRef<Decoration[]>([]);
  useEffect(() => {
    if (!collection || !decorations) return;
    // Monaco moves marks along with the text, so after most keys they are right already.
    const ranges = collection.getRanges();
    const isShown = ({ range, options }: Decoration, index: number): boolean =>
      monaco.Range.equalsRange(range, ranges[index]) &&
      shallow(options, shown.current[index]?.options);
    if (ranges.length !== decorations.length || !decorations.every(isShown))
      collection.set(decorations);
    shown.current = decorations;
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
