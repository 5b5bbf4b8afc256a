export const pojoRules = {};
