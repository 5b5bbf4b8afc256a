import type { Dictionary } from "../dictionary";
import { avroMessages } from "./avro-messages";
import { avroRuleTexts } from "./avro-rules";
import { inputMessages } from "./input-messages";
import { javaMessages } from "./java-messages";
import { registryMessages } from "./registry-messages";
import { registryRuleTexts } from "./registry-rules";
import { stateMessages } from "./state-messages";
import { stateRuleTexts } from "./state-rules";

export const en: Dictionary = {
  messages: {
    ...inputMessages,
    ...javaMessages,
    ...avroMessages,
    ...stateMessages,
    ...registryMessages,
  },
  rules: { ...stateRuleTexts, ...avroRuleTexts, ...registryRuleTexts },
};
