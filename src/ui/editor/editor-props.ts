import type { Source } from "../../engine/format/source";

export interface SourceEditorProps {
  source: Source;
  label: string;
  placeholder: string;
  onChange: (text: string) => void;
  /** Called after `onChange`, when a paste has taken the place of the whole text. */
  onPasteOver?: (text: string) => void;
}
