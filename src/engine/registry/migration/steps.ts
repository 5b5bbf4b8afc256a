import type { MigrationRule, VersionPair } from "../../format/registry-scenario";
import type { Version } from "../history";

/** One rule, on its way between two neighbouring versions. It is stored on the newer of them. */
export interface RuleStep {
  rule: MigrationRule;
  from: number;
  to: number;
}

/** Going up, oldest version first and its rules in order. Going down, all of that in reverse. */
export function stepsBetween(versions: Version[], { reader, writer }: VersionPair): RuleStep[] {
  const isUpgrade = reader > writer;
  const between = versions.slice(Math.min(reader, writer) + 1, Math.max(reader, writer) + 1);
  const withRules = between.filter(({ rules }) => rules.length > 0);
  const steps = withRules.flatMap(({ index, rules }) => {
    const [from, to] = isUpgrade ? [index - 1, index] : [index, index - 1];
    return rules
      .filter(({ mode }) => mode !== (isUpgrade ? "DOWNGRADE" : "UPGRADE"))
      .map((rule) => ({ rule, from, to }));
  });
  return isUpgrade ? steps : steps.toReversed();
}

/** An UPDOWN rule may name two actions: one for each direction. */
export function ignoresFailure({ rule, from, to }: RuleStep): boolean {
  const [up, down = up] = (rule.onFailure ?? "").split(",");
  return (to > from ? up : down)?.trim() === "NONE";
}
