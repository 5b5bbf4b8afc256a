import type { HaltCause } from "../../format/messages/registry-messages";

/** Thrown inside a rule that is not allowed to go on. */
export class Halt extends Error {
  constructor(readonly why: HaltCause) {
    super(why);
  }
}
