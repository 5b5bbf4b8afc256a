import { sourcesOf, textChange } from "../../engine";
import type { Scenario } from "../../engine/format/scenario";
import type { InputName, Source, SourceRange } from "../../engine/format/source";
import { currentSheet, show, usePlayground } from "./playground";
import { stepped } from "./revise";
import type { Direction } from "./sheet";
import { revealRanges } from "./view";

/** An old text comes before the new one, which shows the same until it is edited. */
const EDITABLE_INPUTS: InputName[] = [
  "old",
  "new",
  "catalog",
  "newCatalog",
  "versions",
  "references",
  "records",
];

export function useCanStep(direction: Direction): boolean {
  return usePlayground((playground) => currentSheet(playground).revisions[direction].length > 0);
}

/** Undoes or redoes one change and shows where it was, with the text cursor there if `focus`. */
export function step(direction: Direction, focus = false): void {
  const before = currentSheet();
  const after = stepped(before, direction);
  show(after);
  const place = after.serial === before.serial && firstChange(before.scenario, after.scenario);
  if (place) revealRanges([place], focus);
}

/**
 * Makes what `adopt` concludes from a paste, such as the file's name, part of the paste's step. If it
 * rewrites the pasted text, that is a step of its own, so that Undo has the text back as it came.
 */
export function concludePaste({ input, fileIndex }: Source, adopt: () => void): void {
  const textOf = (scenario: Scenario): string | undefined =>
    sourcesOf(scenario, input)[fileIndex]?.text;
  const pasted = currentSheet();
  adopt();
  const adopted = currentSheet();
  const isPartOfPaste = textOf(adopted.scenario) === textOf(pasted.scenario);
  if (isPartOfPaste && adopted !== pasted) show({ ...adopted, revisions: pasted.revisions });
}

/** The end of what is new in the first text that differs. */
function firstChange(before: Scenario, after: Scenario): SourceRange | undefined {
  for (const input of EDITABLE_INPUTS) {
    const earlier = sourcesOf(before, input);
    for (const { fileIndex, text } of sourcesOf(after, input)) {
      const earlierText = earlier[fileIndex]?.text ?? "";
      if (text === earlierText) continue;
      const { start, inserted } = textChange(earlierText, text);
      const end = start + inserted.length;
      return { input, fileIndex, start: end, end };
    }
  }
  return undefined;
}
