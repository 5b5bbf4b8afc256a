import { Editor } from "@monaco-editor/react";
import { useMemo, type ReactNode } from "react";
import type { SourceFile } from "../../engine/format/state-scenario";
import { useTheme } from "../../store/browser/theme";
import { EDITOR_OPTIONS, languageOf } from "./monaco";
import { shareSwipesWithPage } from "./swipes";

export interface CodeViewProps {
  file: SourceFile;
  label: string;
}

/** Code that is no text of the scenario, so it has neither line numbers nor marks. */
export default function MonacoView({ file, label }: CodeViewProps): ReactNode {
  const theme = useTheme();
  const options = useMemo(
    () => ({
      ...EDITOR_OPTIONS,
      readOnly: true,
      lineNumbers: "off" as const,
      lineDecorationsWidth: 0,
      ariaLabel: label,
    }),
    [label],
  );
  return (
    <Editor
      value={file.text}
      language={languageOf({ ...file, input: "old", fileIndex: 0 })}
      className="monaco-component"
      theme={theme}
      options={options}
      loading={null}
      onMount={(editor) => editor.onDidDispose(shareSwipesWithPage(editor))}
    />
  );
}
