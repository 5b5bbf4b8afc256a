import { useEffect } from "react";
import type { TextEdit } from "../../engine/format/fix";
import type { Source } from "../../engine/format/source";
import { SIDES } from "../../display/field-index";
import { applyFix, useFixes } from "../../store/results/fixes";
import { plainText, useWords } from "../words";
import { isIn } from "./annotations";
import { monaco, type CodeEditor } from "./monaco";
import { rangeFinder } from "./text-ranges";

// A fix may edit other files than this one, so the store applies it, and not Monaco.
const APPLY_FIX = "schema-evolution.applyFix";
monaco.editor.registerCommand(APPLY_FIX, (_services, edits: TextEdit[]) => applyFix(edits));

/** Offers each finding's fixes on its line, under the light bulb. */
export function useQuickFixes(editor: CodeEditor | undefined, source: Source): void {
  const words = useWords();
  const byFinding = useFixes((fixes) => fixes.byFinding);
  useEffect(() => {
    if (!editor || byFinding.size === 0) return undefined;
    const find = rangeFinder(source.text);
    const offers = [...byFinding].flatMap(([finding, fixes]) => {
      const range = SIDES.map((side) => finding[side]).find((each) => isIn(source, each));
      if (!range) return [];
      return fixes.map((fix) => {
        const title = plainText(words.message(fix.title));
        const command = { id: APPLY_FIX, title, arguments: [fix.edits] };
        return { line: find(range).startLineNumber, action: { title, kind: "quickfix", command } };
      });
    });
    const provider = monaco.languages.registerCodeActionProvider("*", {
      provideCodeActions(model, { startLineNumber, endLineNumber }) {
        const here = offers.filter(({ line }) => line >= startLineNumber && line <= endLineNumber);
        const actions = model === editor.getModel() ? here.map(({ action }) => action) : [];
        return { actions, dispose() {} };
      },
    });
    return () => provider.dispose();
  }, [editor, source, byFinding, words]);
}
