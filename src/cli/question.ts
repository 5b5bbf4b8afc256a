import type { OpenedSavepoint } from "../engine/format/inspection";
import type { Scenario } from "../engine/format/scenario";
import type { InputName } from "../engine/format/source";

/** A scenario, with the path that each of its texts came from. Paths stay out of links. */
export interface Question {
  scenario: Scenario;
  paths: { [Input in InputName]?: string[] };
  /** The savepoint on the old side, whose records stay out of links too. */
  savepoint?: OpenedSavepoint;
}
