import type { Scenario } from "../../engine/format/scenario";

export interface Draft {
  id: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  scenario: Scenario;
}

export function newDraftId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}
