import type { Scenario } from "../engine/format/scenario";
import type { InputName } from "../engine/format/source";

/** A scenario, with the path that each of its texts came from. Paths stay out of links. */
export interface Question {
  scenario: Scenario;
  paths: { [Input in InputName]?: string[] };
}
