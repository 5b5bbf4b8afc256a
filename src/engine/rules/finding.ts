import type { Finding, Place } from "../format/finding";
import { RISKS } from "../format/risk";
import type { SourceRange } from "../format/source";
import { RULES, type RuleId, type RuleParams } from "./catalogue";
import type { Rule } from "./rule";

/** The only way to make a finding, so that each has a rule, and the parameters its words need. */
export function finding<Id extends RuleId>(
  id: Id,
  place: Place,
  params: RuleParams<Id>,
  details: Partial<Pick<Finding, "risk" | "exception">> = {},
): Finding {
  const { risk, warning }: Rule = RULES[id];
  const { path, old: oldRange, new: newRange } = place;
  return { rule: id, risk, warning, path, old: oldRange, new: newRange, params, ...details };
}

/** Worst first, and warnings before plain notes. Equals keep their order. */
export function sortFindings(findings: Finding[]): Finding[] {
  const weight = ({ risk, warning }: Finding): number =>
    2 * RISKS.indexOf(risk) + (warning ? 1 : 0);
  return findings.toSorted((a, b) => weight(b) - weight(a));
}

/** A finding on a setting, such as TTL or the release, has no line of its own, and is given these. */
export function placed(found: Finding, old?: SourceRange, now?: SourceRange): Finding {
  return (found.old ?? found.new) ? found : { ...found, old, new: now };
}
