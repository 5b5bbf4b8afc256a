import type { NoParams, Params } from "../core/messages/params";
import type { Risk } from "../core/risk";
import type { Scenario } from "../core/scenario";

/** One thing that a change can do. Its words are in each dictionary, under its id. */
export interface Rule<P extends Params = Params> {
  /** The risk of its findings, unless one says otherwise. */
  risk: Risk;
  /** Marks a hazard that was there before the change. */
  warning?: true;
  /** The authority. */
  source: Citation;
  /** The smallest scenario that shows it. A test holds each rule to its example. */
  example: Scenario;
  /** Never set: it carries the type of the parameters to `finding` and the dictionaries. */
  params?: P;
}

export interface Citation {
  title: string;
  url: string;
}

export function rule<P extends Params = NoParams>(definition: Rule<P>): Rule<P> {
  return definition;
}
