import { useEffect, useRef, type ReactNode } from "react";
import type { Source } from "../../engine/format/source";
import { useTheme } from "../../store/browser/theme";
import { useWords } from "../words";
import { EDITOR_OPTIONS, languageOf, monaco } from "./monaco";
import styles from "./SourceEditor.module.css";
import { shareSwipesWithPage } from "./swipes";

export interface DiffProps {
  original: Source;
  modified: Source;
}

/** Uses Monaco directly, because the React wrapper disposes a diff's models too early. */
export default function MonacoDiff({ original, modified }: DiffProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const theme = useTheme();
  const { sides } = useWords().state;
  const [oldText, newText] = [original.text, modified.text];
  const language = languageOf(modified);

  useEffect(() => monaco.editor.setTheme(theme), [theme]);

  useEffect(() => {
    if (!container.current) return undefined;
    const editor = monaco.editor.createDiffEditor(container.current, {
      ...EDITOR_OPTIONS,
      readOnly: true,
      renderOverviewRuler: false,
      renderGutterMenu: false,
      renderSideBySideInlineBreakpoint: 800,
    });
    const models = {
      original: monaco.editor.createModel(oldText, language),
      modified: monaco.editor.createModel(newText, language),
    };
    const comparison = editor.createViewModel(models);
    editor.setModel(comparison);
    const labels: monaco.editor.IDiffEditorConstructionOptions = {
      originalAriaLabel: sides.old,
      modifiedAriaLabel: sides.new,
    };
    editor.updateOptions(labels);
    editor.onDidUpdateDiff(() => editor.revealFirstDiff());
    const stops = [editor.getOriginalEditor(), editor.getModifiedEditor()].map(shareSwipesWithPage);
    return () => {
      for (const stop of stops) stop();
      editor.dispose();
      // This cancels a comparison under way, which would throw on finding its texts gone.
      comparison.dispose();
      models.original.dispose();
      models.modified.dispose();
    };
  }, [oldText, newText, language, sides]);

  return <div ref={container} className={styles.layer} />;
}
