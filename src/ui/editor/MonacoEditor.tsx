import { Editor } from "@monaco-editor/react";
import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import { currentSheet, usePlayground } from "../../store/workspace/playground";
import { concludePaste } from "../../store/workspace/undo";
import { useTheme } from "../../store/browser/theme";
import { useWords } from "../words";
import { catchUp } from "./catch-up";
import type { SourceEditorProps } from "./editor-props";
import { EDITOR_OPTIONS, languageOf, monaco, type CodeEditor } from "./monaco";
import { shareSwipesWithPage } from "./swipes";
import { useAnnotations } from "./use-annotations";
import { useContextMenu } from "./use-context-menu";
import { useQuickFixes } from "./use-quick-fixes";
import { useTabKey } from "./use-tab-key";

const SCHEME = "sheet";
/** Wrapping measures every line, which takes too long past this many characters. */
const MOST_WRAPPED = 200_000;

interface MonacoEditorProps extends SourceEditorProps {
  onReady: (editor: CodeEditor) => void;
}

/** Each text of a sheet has a model of its own, which keeps its cursor while it is hidden. */
export default function MonacoEditor(props: MonacoEditorProps): ReactNode {
  const { onChange, onPasteOver, onReady } = props;
  const label = useWords().editor.withWayOut(props.label);
  const { input, fileIndex, name, text } = props.source;
  const source = useMemo(() => ({ input, fileIndex, name, text }), [input, fileIndex, name, text]);
  const serial = usePlayground((playground) => currentSheet(playground).serial);
  const path = `${SCHEME}://${serial}/${input}/${fileIndex}`;
  const theme = useTheme();
  const [editor, setEditor] = useState<CodeEditor>();
  const isCatchingUp = useRef(false);

  useEffect(() => {
    const model = editor?.getModel();
    if (!model) return;
    monaco.editor.setModelLanguage(model, languageOf(source));
    isCatchingUp.current = true;
    catchUp(model, source.text);
    isCatchingUp.current = false;
  }, [editor, path, source]);

  useEffect(disposeClosedModels, [path]);

  useEffect(() => {
    if (editor) onReady(editor);
  }, [editor, onReady]);

  useEffect(() => {
    const listener = editor?.onDidPaste(({ range }) => {
      const model = editor.getModel();
      const whole = model?.getValue() ?? "";
      if (model?.getValueInRange(range).trim() === whole.trim())
        concludePaste(source, () => onPasteOver?.(whole));
    });
    return () => listener?.dispose();
  }, [editor, source, onPasteOver]);

  useTabKey(editor);
  useContextMenu(editor, props);
  useEffect(() => editor && shareSwipesWithPage(editor), [editor]);
  useAnnotations(editor, source);
  useQuickFixes(editor, source);

  // A record is one long line, and its pane is narrow.
  const wordWrap: "on" | "off" = input === "records" && text.length < MOST_WRAPPED ? "on" : "off";
  const options = useMemo(
    () => ({ ...EDITOR_OPTIONS, ariaLabel: label, wordWrap }),
    [label, wordWrap],
  );
  return (
    <Editor
      path={path}
      defaultValue={text}
      // The context menu stands beside the editor, and Monaco gives its colours only to this class.
      className="monaco-component"
      keepCurrentModel
      theme={theme}
      options={options}
      loading={null}
      onMount={setEditor}
      onChange={(value = "") => {
        if (!isCatchingUp.current) onChange(value);
      }}
    />
  );
}

function disposeClosedModels(): void {
  const open = Object.values(usePlayground.getState().sheets).map(({ serial }) => String(serial));
  for (const model of monaco.editor.getModels()) {
    const isClosed = model.uri.scheme === SCHEME && !open.includes(model.uri.authority);
    if (isClosed && !model.isAttachedToEditor()) model.dispose();
  }
}
