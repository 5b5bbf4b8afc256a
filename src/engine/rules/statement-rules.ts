import { statementLimitRules } from "./statement-limit-rules";
import { statementQueryRules } from "./statement-query-rules";
import { statementSourceRules } from "./statement-source-rules";

export const statementRules = {
  ...statementSourceRules,
  ...statementQueryRules,
  ...statementLimitRules,
};
