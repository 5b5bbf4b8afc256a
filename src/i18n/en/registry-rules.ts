import type { registryRules } from "../../engine/rules/registry-rules";
import type { RuleTexts } from "../dictionary";

export const registryRuleTexts: RuleTexts<typeof registryRules> = {};
