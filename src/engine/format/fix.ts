import type { Message } from "./message";
import type { Risk } from "./risk";

/** Replaces a span of a new-side file, in UTF-16 offsets. A name that is not there is a new file. */
export interface TextEdit {
  file: string;
  start: number;
  end: number;
  text: string;
}

/** Edits that the engine has applied and evaluated: the finding went, and the risk did not rise. */
export interface Fix {
  title: Message;
  /** All offsets are into the text before any edit. They do not overlap. */
  edits: TextEdit[];
  /** The whole scenario's risk after the edits. */
  risk: Risk;
}
