import type * as monaco from "monaco-editor/editor";
import { preambleOf } from "../../store/workspace/preamble";

/** To fold fewer lines would save no room worth a click. */
const FEWEST_FOLDED_LINES = 3;

/** The licence and the imports are all that folds. Monaco closes ranges of the `kind` of imports at first. */
export function preambleFolding(
  kind: monaco.languages.FoldingRangeKind,
): monaco.languages.FoldingRangeProvider {
  return {
    provideFoldingRanges(model) {
      const lineAt = (offset: number): number => model.getPositionAt(offset).lineNumber;
      const spans = model.getLanguageId() === "json" ? [] : preambleOf(model.getValue());
      return spans
        .map(({ start, end }) => ({ start: lineAt(start), end: lineAt(end), kind }))
        .filter(({ start, end }) => end - start + 1 >= FEWEST_FOLDED_LINES);
    },
  };
}
