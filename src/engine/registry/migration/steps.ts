import type { RuleName } from "../../format/messages/registry-messages";
import type { MigrationRule, VersionPair } from "../../format/registry-scenario";
import type { Version } from "../history";

/** One rule, on its way between two neighbouring versions. It is stored on the newer of them. */
export interface RuleStep {
  rule: MigrationRule;
  from: number;
  to: number;
  /** A rule that is off is skipped, but the record still goes without Avro's resolution. */
  isOff: boolean;
}

/** The values of a rule set's `enableAt` under which a client runs its rules. */
const IN_CLIENTS: unknown[] = ["ALL", "CLIENT"];

/** Going up, oldest version first and its rules in order. Going down, all of that in reverse. */
export function stepsBetween(versions: Version[], { reader, writer }: VersionPair): RuleStep[] {
  const isUpgrade = reader > writer;
  const between = versions.slice(Math.min(reader, writer) + 1, Math.max(reader, writer) + 1);
  const withRules = between.filter(({ rules }) => rules.length > 0);
  const steps = withRules.flatMap(({ index, rules, ruleSet }) => {
    const [from, to] = isUpgrade ? [index - 1, index] : [index, index - 1];
    const isSetOff = !IN_CLIENTS.includes(ruleSet?.enableAt ?? "ALL");
    return rules
      .filter(({ mode }) => mode !== (isUpgrade ? "DOWNGRADE" : "UPGRADE"))
      .map((rule) => ({ rule, from, to, isOff: isSetOff || rule.disabled === true }));
  });
  return isUpgrade ? steps : steps.toReversed();
}

export function nameOf({ rule, from, to }: RuleStep): RuleName {
  return { rule: rule.name, version: Math.max(from, to) + 1 };
}

/** An UPDOWN rule may name two actions, one for each direction. The client does not trim them. */
export function actionOf({ rule, from, to }: RuleStep, when: "onSuccess" | "onFailure"): string {
  const named = rule[when];
  if (typeof named !== "string") return when === "onSuccess" ? "NONE" : "ERROR";
  const [up = "", down = up] = named.split(",");
  return to > from ? up : down;
}
