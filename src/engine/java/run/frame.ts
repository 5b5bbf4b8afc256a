import { Thrown } from "../../jvm/thrown";
import type { Scope } from "../scope";
import type { JavaType } from "../../jvm/types";
import type { JavaValue, ValueOf } from "../../jvm/value";
import type { JavaInterpreter } from "./interpreter";

/** The code is beyond the simple forms that we evaluate. What it yields becomes `computed`. */
export class NotFollowed extends Error {}

/** The code takes more steps than its size accounts for. Nothing is known of what it does. */
export class GaveUp extends Error {}

export function notFollowed(): never {
  throw new NotFollowed();
}

/** The user's code throws. `message` counts only if it is a string. */
export function thrown(exception: string, message?: JavaValue): never {
  throw new Thrown(message?.kind === "text" ? `${exception}: ${message.value}` : exception);
}

export const NULL_POINTER = "java.lang.NullPointerException";

export interface Variable {
  type?: JavaType;
  value: JavaValue;
}

/** One running method, constructor or initializer. */
export interface Frame {
  interpreter: JavaInterpreter;
  scope: Scope;
  self?: ValueOf<"object">;
  locals: Map<string, Variable>;
}
