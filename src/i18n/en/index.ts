import type { Dictionary } from "../dictionary";
import { avroMessages } from "./avro-messages";
import { avroRuleTexts } from "./avro-rules";
import { fixMessages } from "./fix-messages";
import { inputMessages } from "./input-messages";
import { javaMessages } from "./java-messages";
import { migrationMessages } from "./migration-messages";
import { registryMessages } from "./registry-messages";
import { registryRuleTexts } from "./registry-rules";
import { repositoryMessages } from "./repository-messages";
import { rewriteMessages } from "./rewrite-messages";
import { savepointMessages } from "./savepoint-messages";
import { sqlMessages } from "./sql-messages";
import { stateMessages } from "./state-messages";
import { stateRuleTexts } from "./state-rules";
import { statementMessages } from "./statement-messages";
import { statementRuleTexts } from "./statement-rules";

export const en: Dictionary = {
  messages: {
    ...inputMessages,
    ...fixMessages,
    ...javaMessages,
    ...avroMessages,
    ...stateMessages,
    ...migrationMessages,
    ...registryMessages,
    ...repositoryMessages,
    ...rewriteMessages,
    ...savepointMessages,
    ...sqlMessages,
    ...statementMessages,
  },
  rules: { ...stateRuleTexts, ...avroRuleTexts, ...registryRuleTexts, ...statementRuleTexts },
};
