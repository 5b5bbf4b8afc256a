import { create } from "zustand";
import type { Message } from "../../engine/format/message";

/** Something that the user did, which set earlier work aside. */
export type Replacement =
  | "opened"
  | "imported"
  | "imported-with-gate"
  | "removed"
  | "replaced"
  | "draft-deleted";

export type Copied =
  | "link-copied"
  | "part-link-copied"
  | "structure-link-copied"
  | "records-link-copied"
  | "markdown-copied"
  | "embed-copied"
  | "requests-copied"
  | "sql-copied"
  | "command-copied"
  | "file-command-copied";

export interface FileWarning extends Message {
  fileName?: string;
}

/** How many of both sides' files a link holds, where that is not all. */
export interface SharedFiles {
  kept: number;
  total: number;
}

/** A passing word to the user. The dictionary has the sentences. */
export type Notice =
  | { id: Replacement | "fixed"; undo: () => void; warning?: FileWarning }
  | { id: Copied; files?: SharedFiles }
  | {
      id:
        | "lesson-passed"
        | "language-unavailable"
        | "rewrite-failed"
        | "clipboard-unreadable"
        | "no-usable-files"
        | "savepoint-on-old"
        | "drop-on-editor";
    }
  | { id: "records-left-out"; written: number; leftOut: number }
  /** The clipboard is out of reach, so the user gets the text to copy. */
  | { id: "copy-by-hand"; text: string }
  /** The engine refused a link or a file. */
  | { id: "refused"; message: Message; fileName?: string }
  | { id: "file-unreadable" | "file-too-big" | "file-not-text"; fileName: string };

export const useNotice = create<{ notice?: Notice }>(() => ({}));

export function notify(notice: Notice): void {
  useNotice.setState({ notice });
}

export function dismissNotice(): void {
  useNotice.setState({ notice: undefined });
}

/** These speak of the scenario as it was. After a change, their Undo would take back that one. */
const ABOUT_SCENARIO: Notice["id"][] = [
  "imported",
  "imported-with-gate",
  "removed",
  "replaced",
  "fixed",
  "records-left-out",
  "rewrite-failed",
];

export function dismissOutdatedNotice(): void {
  const { notice } = useNotice.getState();
  if (notice && ABOUT_SCENARIO.includes(notice.id)) dismissNotice();
}
