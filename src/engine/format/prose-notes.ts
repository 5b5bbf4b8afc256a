import { unfenceRecords, unfenceSource, type Span } from "../util/markdown-fence";
import { warningAt, type Diagnostic } from "./diagnostic";
import type { Scenario } from "./scenario";
import { INPUT_NAMES, rangeIn, type InputName, type Source } from "./source";
import { sourcesOf } from "./sources";

/** The SQL parser knows best where a fence is part of a string, so it makes these notes itself. */
const SQL_INPUTS: InputName[] = ["old", "new", "catalog", "newCatalog"];
const MOST_NOTES = 20;

/** A note on each stretch of the scenario's texts that is skipped, being outside a Markdown fence. */
export function proseNotesOf(scenario: Scenario): Diagnostic[] {
  const isSql = (input: InputName): boolean =>
    scenario.kind === "statement" && SQL_INPUTS.includes(input);
  return INPUT_NAMES.filter((input) => !isSql(input))
    .flatMap((input) => sourcesOf(scenario, input))
    .flatMap(proseNotes);
}

export function proseNotes(source: Source): Diagnostic[] {
  const unfence = source.input === "records" ? unfenceRecords : unfenceSource;
  return notesOn(unfence(source.text).prose, source);
}

export function notesOn(prose: Span[], source: Source): Diagnostic[] {
  return prose
    .slice(0, MOST_NOTES)
    .map(({ start, end }) => warningAt(rangeIn(source, start, end), "text/outside-fence", {}));
}
