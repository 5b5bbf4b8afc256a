// Monaco, bundled and trimmed to the features in use. Only lazily loaded modules may import this.
import { loader } from "@monaco-editor/react";
import * as monaco from "monaco-editor/editor";
// oxlint-disable-next-line import/default -- `?worker` is Vite's, and makes the default export.
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import "monaco-editor/features/bracketMatching/register";
import "monaco-editor/features/clipboard/register";
import "monaco-editor/features/codeAction/register";
import "monaco-editor/features/codeEditor/register";
import "monaco-editor/features/codicon/register";
import "monaco-editor/features/comment/register";
import "monaco-editor/features/contextmenu/register";
import "monaco-editor/features/diffEditor/register";
import "monaco-editor/features/find/register";
import "monaco-editor/features/folding/register";
import "monaco-editor/features/gotoError/register";
import "monaco-editor/features/hover/register";
import "monaco-editor/features/linesOperations/register";
import "monaco-editor/features/multicursor/register";
import "monaco-editor/features/readOnlyMessage/register";
import "monaco-editor/features/toggleTabFocusMode/register";
import "monaco-editor/features/wordOperations/register";
import "monaco-editor/languages/definitions/java/register";
import "monaco-editor/languages/definitions/kotlin/register";
import "monaco-editor/languages/definitions/scala/register";
import "monaco-editor/languages/definitions/sql/register";
import { detectLanguage, isBuildFile } from "../../engine";
import type { Language } from "../../engine/format/detect-language";
import type { Source } from "../../engine/format/source";
import { preambleFolding } from "./folding";
import { JSON_CONFIGURATION, JSON_GRAMMAR } from "./json-language";
import { MONACO_THEMES } from "./monaco-themes";
import "./monaco.css";

export { monaco };

export type CodeEditor = monaco.editor.IStandaloneCodeEditor;

// The default is a blob: worker, which the content security policy blocks.
self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
// Without this, the wrapper would fetch Monaco from a CDN.
loader.config({ monaco });

monaco.languages.register({ id: "json" });
monaco.languages.setMonarchTokensProvider("json", JSON_GRAMMAR);
monaco.languages.setLanguageConfiguration("json", JSON_CONFIGURATION);
monaco.languages.registerFoldingRangeProvider(
  "*",
  preambleFolding(monaco.languages.FoldingRangeKind.Imports),
);
for (const [name, theme] of Object.entries(MONACO_THEMES)) monaco.editor.defineTheme(name, theme);

// Monaco measures a font once, which may be before it has arrived.
document.fonts.addEventListener("loadingdone", () => monaco.editor.remeasureFonts());

const MONACO_LANGUAGES: Record<Language, string> = {
  java: "java",
  avro: "json",
  "avro-idl": "java",
  kotlin: "kotlin",
  scala: "scala",
  sql: "sql",
};

export function languageOf(source: Source): string {
  if (isBuildFile(source.name)) return "plaintext";
  return source.input === "records" ? "json" : MONACO_LANGUAGES[detectLanguage(source)];
}

export const EDITOR_OPTIONS = {
  automaticLayout: true,
  fontFamily: '"JetBrains Mono Variable", ui-monospace, monospace',
  fontSize: 12.5,
  lineHeight: 19,
  padding: { top: 8, bottom: 36 },
  minimap: { enabled: false },
  lineNumbersMinChars: 3,
  // Folding adds 16 pixels, which its arrows share with the marks of fields.
  lineDecorationsWidth: 8,
  glyphMargin: false,
  foldingImportsByDefault: true,
  foldingHighlight: false,
  unfoldOnClickAfterEndOfLine: true,
  guides: { indentation: false },
  renderLineHighlight: "none",
  scrollBeyondLastLine: false,
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  fixedOverflowWidgets: true,
  // Files that are dropped belong to the pane around the editor.
  dropIntoEditor: { enabled: false },
  scrollbar: {
    alwaysConsumeMouseWheel: false,
    useShadows: false,
    verticalScrollbarSize: 10,
    horizontalScrollbarSize: 10,
  },
} satisfies monaco.editor.IEditorOptions;
