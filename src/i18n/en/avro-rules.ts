import type { avroRules } from "../../engine/rules/avro-rules";
import type { RuleTexts } from "../dictionary";

export const avroRuleTexts: RuleTexts<typeof avroRules> = {};
