import type { stateRules } from "../../engine/rules/state-rules";
import type { RuleTexts } from "../dictionary";
import { avroStateRuleTexts } from "./avro-state-rules";
import { fileRuleTexts } from "./file-rules";
import { jobRuleTexts } from "./job-rules";
import { operatorRuleTexts } from "./operator-rules";
import { languageRuleTexts } from "./language-rules";
import { pojoRuleTexts } from "./pojo-rules";
import { roleRuleTexts } from "./role-rules";
import { savepointRuleTexts } from "./savepoint-rules";
import { serializerRuleTexts } from "./serializer-rules";

export const stateRuleTexts: RuleTexts<typeof stateRules> = {
  ...pojoRuleTexts,
  ...serializerRuleTexts,
  ...savepointRuleTexts,
  ...roleRuleTexts,
  ...operatorRuleTexts,
  ...jobRuleTexts,
  ...avroStateRuleTexts,
  ...languageRuleTexts,
  ...fileRuleTexts,
};
