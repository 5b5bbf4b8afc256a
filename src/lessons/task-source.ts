import { sourcesOf } from "../engine";
import type { Source } from "../engine/format/source";
import type { Lesson } from "./lesson";

const EDITABLE_INPUTS = ["new", "newCatalog", "versions"] as const;

/** The text that the learner has to change: the one in which the solution departs from the start. */
export function taskSource({ start, solution }: Lesson): Source {
  const sources = EDITABLE_INPUTS.flatMap((input) => sourcesOf(solution, input));
  const changed = sources.find(
    ({ input, fileIndex, text }) => sourcesOf(start, input)[fileIndex]?.text !== text,
  );
  // A task may change only what goes with the last text, such as a version's migration rules.
  const source = changed ?? sources.at(-1);
  if (!source) throw new Error("a lesson has no text to edit");
  return source;
}
