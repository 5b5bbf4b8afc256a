import type { Diagnostic } from "../../format/diagnostic";
import { message, type Message } from "../../format/message";
import type { HaltCause, JavaPlace, RuleName } from "../../format/messages/registry-messages";
import { positionAt } from "../../format/source";
import { escapesOnFailure, throwsInJava, type Difference } from "./jsonata4java/difference";
import { nameOf, type RuleStep } from "./steps";

/** Why a record did not come through. */
export type Fault =
  | ({ kind: "error"; detail: string } & RuleName)
  | ({ kind: "condition" } & RuleName)
  | ({ kind: "action"; action: string } & RuleName)
  | ({ kind: "halt"; cause: HaltCause } & RuleName)
  | { kind: "java"; place: JavaPlace }
  | { kind: "misfit"; problem: Diagnostic };

/** The causes that are limits of this playground, not faults of the rule. */
const NOT_RUNNABLE: HaltCause[] = ["type", "regex", "long", "action"];

/** Whether nobody can tell here what a consumer makes of the record. */
export function isUnknown(fault: Fault): boolean {
  if (fault.kind === "java") return !throwsInJava(fault.place.cause);
  return fault.kind === "halt" && NOT_RUNNABLE.includes(fault.cause);
}

/** Whether the client asks the rule's `onFailure` what to do about it. */
export function isRuleFailure(fault: Fault): boolean {
  if (fault.kind === "java") return !escapesOnFailure(fault.place.cause);
  return fault.kind === "error" || fault.kind === "condition";
}

export function javaPlace(step: RuleStep, { cause, start, end }: Difference): JavaPlace {
  const { expr } = step.rule;
  const token = expr.slice(start, end).slice(0, 60);
  return { ...nameOf(step), cause, token, start, end, ...positionAt(expr, start) };
}

export function faultMessage(fault: Fault): Message {
  if (fault.kind === "misfit") return message(fault.problem.id, fault.problem.params);
  if (fault.kind === "java") return message("migration/java", fault.place);
  const name = { rule: fault.rule, version: fault.version };
  if (fault.kind === "condition") return message("migration/condition", name);
  if (fault.kind === "action")
    return message("migration/action", { ...name, action: fault.action });
  if (fault.kind === "halt") return message("migration/halted", { ...name, cause: fault.cause });
  return message("migration/error", { ...name, detail: fault.detail });
}
