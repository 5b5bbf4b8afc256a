import type { languages } from "monaco-editor/editor";

// Monaco's own JSON support is 310 kB, and the engine already supplies the errors.

export const JSON_GRAMMAR: languages.IMonarchLanguage = {
  tokenizer: {
    root: [
      [/"[^"\\]*(?:\\.[^"\\]*)*"(?=\s*:)/, "key"],
      [/"[^"\\]*(?:\\.[^"\\]*)*"?/, "string"],
      [/-?\d[\d.eE+-]*/, "number"],
      [/\b(?:true|false|null)\b/, "keyword"],
      [/\/\/.*/, "comment"],
      [/\/\*/, "comment", "@comment"],
      [/[{}[\],:]/, "delimiter"],
    ],
    comment: [
      [/\*\//, "comment", "@pop"],
      [/[^*]+|\*/, "comment"],
    ],
  },
};

export const JSON_CONFIGURATION: languages.LanguageConfiguration = {
  comments: { lineComment: "//", blockComment: ["/*", "*/"] },
  brackets: [
    ["{", "}"],
    ["[", "]"],
  ],
  autoClosingPairs: [
    { open: "{", close: "}", notIn: ["string"] },
    { open: "[", close: "]", notIn: ["string"] },
    { open: '"', close: '"', notIn: ["string"] },
  ],
};
