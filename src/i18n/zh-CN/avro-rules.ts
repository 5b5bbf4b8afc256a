import type { avroRules } from "../../engine/rules/avro-rules";
import type { RuleTexts } from "../dictionary";
import { avroFieldRuleTexts } from "./avro-field-rules";
import { avroNameRuleTexts } from "./avro-name-rules";
import { avroTypeRuleTexts } from "./avro-type-rules";

export const avroRuleTexts: RuleTexts<typeof avroRules> = {
  ...avroFieldRuleTexts,
  ...avroNameRuleTexts,
  ...avroTypeRuleTexts,
};
