import type { OperatorSummary } from "../../engine/format/job-report";
import { SETTINGS, valuesOf, type Setting } from "./settings";

// Which lines a card has under its head. The layout must know that before any card is drawn.

/** Those that differ between the sides. For an operator without state, none of them matters. */
export function changedSettings(operator: OperatorSummary): Setting[] {
  if (operator.old?.keepsState === "no" && operator.risk === "none") return [];
  return SETTINGS.filter((setting) => valuesOf(operator, setting).length > 1);
}

/** Timers and offsets are an icon in the head, unless they are all that a card at risk holds. */
export function listsBuiltIn({ risk, states, builtInStates }: OperatorSummary): boolean {
  return risk !== "none" && states.length === 0 && builtInStates.length > 0;
}

export function lineCount(operator: OperatorSummary): number {
  return changedSettings(operator).length + operator.states.length + Number(listsBuiltIn(operator));
}
