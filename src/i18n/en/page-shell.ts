import type { InputName } from "../../engine/format/source";
import { code, codeList, count } from "./words";

const WHEN = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

export const shell = {
  name: "Schema Evolution Playground",
  workspace: "Workspace",
  workspaces: { state: "State", registry: "Registry", statement: "Statements" },
  workspaceHints: {
    state: "Will Flink restore the savepoint?",
    registry: "Will Schema Registry accept the version?",
    statement: "Does the running SQL statement survive, and how is it replaced?",
  },
  useTheme: { light: "Use the light theme", dark: "Use the dark theme" },
  notSaved: "Not saved: the browser’s storage is full or blocked. Save it as a file.",
  resize: "Resize the panes",
  views: "Views of the change",
  partFailed: "This part of the page could not be shown. Your text is untouched: try reloading.",
};

export const drafts = {
  title: "Drafts",
  none: "No drafts yet",
  hint: "What you edit is kept in this browser.",
  untitled: "Untitled",
  rename: (title: string): string => `Name the draft ${title}`,
  name: "Name of the draft",
  open: "open now",
  unchanged: "No field changes",
  saveName: "Save",
  unanswered: "The result waits for your prediction",
  invalid: "No result: the text has an error",
  detail: (workspace: string, savedAt: number): string => `${workspace} · ${WHEN.format(savedAt)}`,
  remove: (title: string): string => `Delete the draft ${title}`,
};

export const share = {
  title: "Share",
  hint: "Copy a link to this scenario (Ctrl+S or ⌘S)",
  more: "More ways to share",
  link: "Copy link",
  linkHint: "The scenario is in the link itself. Nothing is uploaded.",
  markdown: "Copy as Markdown",
  markdownHint: "The answer, the link and the sources.",
  command: "Copy the equivalent command",
  commandHint: "The same check, for a terminal or CI.",
  embed: "Copy the embed code",
  embedHint: "An iframe for a blog post or a slide.",
  openFullPage: "Open the full page",
  download: "Save as a .json file",
  open: "Open a .json file…",
  openLink: "Open in Schema Evolution Playground",
  sourceTitle: (input: InputName, name: string): string => {
    if (input === "records") return "Records:";
    const titles: Partial<Record<InputName, string>> = {
      old: "Old",
      new: "New",
      references: "Reference",
      catalog: "Old",
      newCatalog: "New",
      offsets: "Pasted",
    };
    return `${titles[input] ?? "Version"} ${code(name)}:`;
  },
};

export const notices = {
  plain: {
    opened: "Your earlier work is kept under Drafts.",
    imported: "The files are loaded.",
    "imported-with-gate":
      "The files are loaded. The page shows every finding: `allow` and `failOn` in `schema-evolution.json` apply only on the command line.",
    removed: "Removed.",
    replaced: "The new side now has the old side’s code.",
    "draft-deleted": "The draft is deleted.",
    "link-copied": "Link copied. It holds the whole scenario.",
    "part-link-copied": "Link copied.",
    "structure-link-copied":
      "Link copied. It holds the savepoint’s structure, and none of its keys or values.",
    "records-link-copied": "Link copied. It holds real values from the savepoint.",
    "markdown-copied": "Markdown copied.",
    "embed-copied": "Embed code copied. Paste it into your page’s HTML.",
    fixed: "The fix is applied.",
    "command-copied": "Command copied. Put your own paths in it.",
    "file-command-copied": "Command copied. It reads the file that “Save as a .json file” writes.",
    "language-unavailable":
      "That language could not be loaded. Reload the page once you are online.",
    "rewrite-failed": "The records could not be rewritten.",
    "requests-copied": "Copied. Set SCHEMA_REGISTRY_URL in your shell before you run it.",
    "sql-copied": "SQL copied.",
    "lesson-passed": "That works. The lesson is done!",
    "copy-by-hand": "The browser keeps this page from the clipboard. Copy the text from here:",
    "clipboard-unreadable":
      "The clipboard has no text, or the browser keeps this page from it. Clear the editor, and paste with the keyboard.",
    "no-usable-files":
      "That folder has nothing to take here. Tests, build output and what `.gitignore` lists are left out.",
    "savepoint-on-old": "A savepoint is the old side. Drop it on Old, in the State workspace.",
    "drop-on-editor": "Drop source files on the editor that should get them.",
  },
  files: {
    "file-unreadable": (name: string): string => `${code(name)} could not be read.`,
    "file-too-big": (name: string): string => `${code(name)} is too big to open in the page.`,
    "file-not-text": (name: string): string => `${code(name)} is not a text file.`,
  },
  refused: (reason: string, fileName?: string): string =>
    fileName === undefined ? reason : `${code(fileName)} was not opened. ${reason}`,
  about: (warning: string, fileName?: string): string =>
    fileName === undefined ? warning : `${code(fileName)}: ${warning}`,
  neededFiles: (kept: number, total: number): string =>
    `It holds only the files that the answer needs: ${kept.toLocaleString("en")} of ${total.toLocaleString("en")}, on both sides together.`,
  encoding: {
    taken: ([first = "", ...others]: string[], encodings: string[]): string =>
      others.length === 0
        ? `${code(first)} is not UTF-8, and was read as ${codeList(encodings)}.`
        : `${code(first)} and ${count(others.length, "more file")} are not UTF-8, and were read as ${codeList(encodings)}.`,
    change: "Change",
    choose: "Read in another encoding",
    names: {
      gb18030: "Simplified Chinese (GBK, GB18030)",
      big5: "Traditional Chinese (Big5)",
      shift_jis: "Japanese (Shift_JIS)",
      "euc-jp": "Japanese (EUC-JP)",
      "euc-kr": "Korean (EUC-KR)",
      "windows-1251": "Cyrillic (Windows-1251)",
      "windows-1252": "Western (Windows-1252)",
    } as Record<string, string>,
  },
  textToCopy: "Text to copy",
  backToDraft: "Back to it",
  undo: "Undo",
  close: "Close",
};

export const files = {
  title: "Files",
  add: "Add files",
  newFile: "New file",
  openFiles: "Open files…",
  openFilesHint: "Or drop them on the editor.",
  openFolder: "Open a folder…",
  remove: (name: string): string => `Remove ${name}`,
  counted: (files: number, changed?: number): string =>
    count(files, "file") +
    (changed === undefined ? "" : ` · ${changed.toLocaleString("en")} changed`),
  unchanged: (files: number): string => `${files.toLocaleString("en")} unchanged`,
  marks: { changed: "changed", added: "added", removed: "removed" },
  dropHints: {
    old: "Drop files, a folder or a savepoint for the old side",
    new: "Drop files or a folder for the new side",
    records: "Drop records",
  },
};

const SIDE_WORDS: Partial<Record<InputName, string>> = {
  old: "old ",
  new: "new ",
  catalog: "old ",
  newCatalog: "new ",
};

export const editor = {
  diff: "Diff",
  selectAll: "Select all",
  replace: "Replace with the clipboard",
  clear: "Clear",
  steps: { undo: "Undo the last change", redo: "Redo the change" },
  stepKeys: { undo: "Undo (Ctrl+Z or ⌘Z)", redo: "Redo (Ctrl+Shift+Z or ⇧⌘Z)" },
  place: (input: InputName, name: string, line: number): string =>
    `${SIDE_WORDS[input] ?? ""}${name}, line ${line}`,
  moreErrors: (number: number): string => `and ${count(number, "more error")}`,
  failures: {
    hung: "The analysis did not finish, so it was stopped. Your text is untouched.",
    cancelled: "The check was cancelled.",
    crashed: "The analysis could not run. Your text is untouched.",
  },
  tryAgain: "Try again",
  withWayOut: (label: string): string => `${label}. To leave the editor, press Escape, then Tab.`,
};
