import * as v from "valibot";
import { refuse } from "../format/diagnostic";
import type { RuleSetFault } from "../format/messages/registry-messages";
import { RULE_MODES, type RuleSet } from "../format/registry-scenario";

const LONGEST_NAME = 256;
const NAME = /^[\p{L}_][\p{L}\p{Nd}_-]*$/u;
const DOMAIN_MODES = ["WRITE", "READ", "WRITEREAD"];
const MODES = {
  migrationRules: RULE_MODES as readonly string[],
  domainRules: DOMAIN_MODES,
  encodingRules: DOMAIN_MODES,
};
const ENVIRONMENTS: unknown[] = ["ALL", "CLIENT", "GATEWAY", "SERVER", "NONE"];

const text = v.nullish(v.string());
const anyRules = v.nullish(
  v.array(
    v.looseObject({
      name: v.nullish(v.string(), ""),
      kind: v.nullish(v.picklist(["TRANSFORM", "CONDITION"]), "TRANSFORM"),
      mode: v.nullish(v.string(), "WRITEREAD"),
      type: text,
      onSuccess: text,
      onFailure: text,
    }),
  ),
  [],
);

export type AnyRule = v.InferOutput<typeof anyRules>[number];
export type RuleList = keyof typeof MODES;
export const RULE_LISTS = Object.keys(MODES) as RuleList[];

/** One of a rule set's lists, with the registry's defaults. Undefined if it is no list of rules. */
export function rulesIn(ruleSet: RuleSet, list: RuleList): AnyRule[] | undefined {
  const { success, output } = v.safeParse(anyRules, ruleSet[list]);
  return success ? output : undefined;
}

/** Mirrors the registry's `RuleSet.validate`. Throws an `InputError`. */
export function validateRuleSet(ruleSet: RuleSet, version: number): void {
  const refuseFor = (fault: RuleSetFault, rule: string): never =>
    refuse(undefined, "registry/bad-rule-set", { version, fault, rule });
  if (!ENVIRONMENTS.includes(ruleSet.enableAt ?? "ALL")) refuseFor("malformed", "enableAt");
  const names = new Set<string>();
  for (const list of RULE_LISTS) {
    for (const rule of rulesIn(ruleSet, list) ?? refuseFor("malformed", list)) {
      const fault = names.has(rule.name) ? "same-name" : faultOf(rule, list);
      if (fault) refuseFor(fault, rule.name);
      names.add(rule.name);
    }
  }
}

function faultOf(rule: AnyRule, list: RuleList): RuleSetFault | undefined {
  const { name, type, mode, onSuccess, onFailure } = rule;
  if (name === "") return "no-name";
  if (!NAME.test(name) || name.length > LONGEST_NAME) return "bad-name";
  if (typeof type !== "string") return "no-type";
  const hasTwoActions = [onSuccess, onFailure].some((action) => action?.includes(","));
  if (hasTwoActions && mode !== "UPDOWN" && mode !== "WRITEREAD") return "two-actions";
  return MODES[list].includes(mode) ? undefined : "mode";
}
