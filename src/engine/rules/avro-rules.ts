export const avroRules = {};
