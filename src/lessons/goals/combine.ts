import type { Check } from "../lesson";

export function allOf(...checks: Check[]): Check {
  return async (attempt) => {
    for (const check of checks) {
      const outcome = await check(attempt);
      if (outcome !== true) return outcome;
    }
    return true;
  };
}

export function not(check: Check): Check {
  return async (attempt) => {
    const outcome = await check(attempt);
    return outcome === "not-run" ? outcome : !outcome;
  };
}
