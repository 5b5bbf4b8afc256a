import type { Message } from "../../core/message";
import type { StepId } from "../../core/state-report";

/** Where and how a restore ends. */
export interface Stop {
  step: StepId;
  detail: Message;
  exception?: string;
  /** The field at fault, if there is one. */
  path?: string;
}
