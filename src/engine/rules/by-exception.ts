import { groupBy } from "../util/group-by";
import { RULES, type RuleId } from "./catalogue";
import type { Rule, Thrown } from "./rule";

const CLAIMS = (Object.entries(RULES) as [RuleId, Rule][]).flatMap(([id, { throws = [] }]) =>
  throws.map((thrown) => ({ id, thrown })),
);

/** An exception that fewer rules can end in tells more, so it comes first. */
const RULES_BY_THROWN = [...groupBy(CLAIMS, ({ thrown }) => thrown)].toSorted(
  ([, a], [, b]) => a.length - b.length,
);

/** The rules that can end in an exception, given its text or a whole stack trace. */
export function rulesForException(text: string): RuleId[] {
  // Frames name serializers and exceptions that have nothing to do with the fault.
  const messages = text.replace(/^[ \t]*at .*/gm, "").replace(/\s+/g, " ");
  const byMessage = rulesThat((thrown) => typeof thrown !== "string" && thrown.test(messages));
  if (byMessage.length > 0) return byMessage;
  const lowerCase = messages.toLowerCase();
  return rulesThat((it) => typeof it === "string" && lowerCase.includes(it.toLowerCase()));
}

function rulesThat(matches: (thrown: Thrown) => boolean): RuleId[] {
  const claims = RULES_BY_THROWN.flatMap(([thrown, each]) => (matches(thrown) ? each : []));
  return [...new Set(claims.map(({ id }) => id))];
}
