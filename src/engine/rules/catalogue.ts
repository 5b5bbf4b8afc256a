import { avroRules } from "./avro-rules";
import { registryRules } from "./registry-rules";
import { stateRules } from "./state-rules";
import { statementRules } from "./statement-rules";

/** Every rule, by id. Ids are public: they are never renamed or reused. */
export const RULES = { ...stateRules, ...avroRules, ...registryRules, ...statementRules };

export type RuleId = keyof typeof RULES;

export type RuleParams<Id extends RuleId> = NonNullable<(typeof RULES)[Id]["params"]>;
