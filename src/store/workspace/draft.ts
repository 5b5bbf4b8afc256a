import type { Risk } from "../../engine/format/risk";
import type { Scenario } from "../../engine/format/scenario";

export interface Draft {
  id: string;
  /** Milliseconds since 1970. */
  savedAt: number;
  scenario: Scenario;
  /** So that a result which is hidden stays hidden. */
  prediction?: Risk | "pending";
}

/** Where a sheet is saved. */
export interface DraftRef {
  id: string;
  /** A tab writes only to drafts of its own, and copies the others on the first edit. */
  own: boolean;
  /** The next edit saves it again. */
  isDeleted?: boolean;
}

const ATTEMPT_PREFIX = "lesson-";

/** Each lesson has one draft, which holds the latest attempt and is not listed under Drafts. */
export function attemptId(lesson: string): string {
  return ATTEMPT_PREFIX + lesson;
}

export function isAttempt({ id }: { id: string }): boolean {
  return id.startsWith(ATTEMPT_PREFIX);
}

/** Where an edit is saved that gives this scenario. */
export function draftAfterEdit({ lesson }: Scenario, earlier?: DraftRef): DraftRef {
  if (lesson !== undefined) return { id: attemptId(lesson), own: true };
  return { id: earlier?.own && !isAttempt(earlier) ? earlier.id : randomId(), own: true };
}

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}
