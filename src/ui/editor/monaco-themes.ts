import type { editor } from "monaco-editor/editor";
import type { Theme } from "../../store/browser/theme";

// Monaco takes only literal colours, so these repeat some of styles/tokens.css.

const LIGHT = {
  surface: "#ffffff",
  raised: "#ffffff",
  line: "#cbd0d9",
  text: "#1a1f29",
  // A shade darker than the page's, since it also stands on the diff's colours.
  muted: "#535c6b",
  faint: "#626b7b",
  keyword: "#2f4fc9",
  string: "#0d6b58",
  number: "#8a3fa0",
};

const DARK: typeof LIGHT = {
  surface: "#15181e",
  raised: "#232833",
  line: "#3d4553",
  text: "#e3e7ee",
  muted: "#9aa4b5",
  faint: "#8690a3",
  keyword: "#93abff",
  string: "#7fd1b9",
  number: "#dba6ee",
};

function theme(base: editor.BuiltinTheme, palette: typeof LIGHT): editor.IStandaloneThemeData {
  const tokens = {
    "": palette.text,
    keyword: palette.keyword,
    string: palette.string,
    number: palette.number,
    annotation: palette.number,
    key: palette.muted,
    delimiter: palette.muted,
    comment: palette.muted,
  };
  const brackets = [1, 2, 3].map((depth) => [
    `editorBracketHighlight.foreground${depth}`,
    palette.muted,
  ]);
  return {
    base,
    inherit: false,
    rules: Object.entries(tokens).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      ...Object.fromEntries(brackets),
      "editor.background": palette.surface,
      "editor.foreground": palette.text,
      "editorLineNumber.foreground": palette.faint,
      "editorLineNumber.dimmedForeground": palette.faint,
      "editorLineNumber.activeForeground": palette.text,
      "scrollbarSlider.background": `${palette.faint}30`,
      "editorWidget.background": palette.raised,
      "menu.background": palette.raised,
      "menu.foreground": palette.text,
      "menu.border": palette.line,
      "editorWidget.border": palette.line,
      "diffEditor.insertedLineBackground": "#22a5651c",
      "diffEditor.insertedTextBackground": "#22a5652e",
      "diffEditor.removedLineBackground": "#e5434f1a",
      "diffEditor.removedTextBackground": "#e5434f2c",
    },
  };
}

export const MONACO_THEMES: Record<Theme, editor.IStandaloneThemeData> = {
  light: theme("vs", LIGHT),
  dark: theme("vs-dark", DARK),
};
