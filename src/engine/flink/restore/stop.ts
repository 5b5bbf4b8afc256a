import type { Message } from "../../format/message";
import type { StepId } from "../../format/state-report";

/** Where and how a restore ends. */
export interface Stop {
  step: StepId;
  detail: Message;
  exception?: string;
  /** The field at fault, if there is one. */
  path?: string;
}
