export const registryRules = {};
