import type { pojoRules } from "../../engine/rules/pojo-rules";
import type { RuleTexts } from "../dictionary";

export const pojoRuleTexts: RuleTexts<typeof pojoRules> = {};
