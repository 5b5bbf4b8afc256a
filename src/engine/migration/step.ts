import type { DecisionMessages } from "../format/messages/migration-messages";
import type { Cast } from "./casts";
import type { Shape, ShapeField, ShapeOf } from "./shape";

/** A method that the user has to write. */
export interface Decision {
  method: string;
  reason: keyof DecisionMessages;
  place: string;
  from: Shape;
  to: Shape;
  /** The constants that are gone, if that is the reason. */
  names: string[];
}

/** Which values go to a decision, where the others have a way of their own. */
export type Exception = "null" | "lost-constant" | "not-plain";

/** How a value becomes another. Both the Java code and the preview are made from this tree. */
export type Step = { from: Shape; to: Shape } & (
  | { kind: "cast"; cast: Cast }
  | { kind: "constant" }
  | { kind: "items"; item: Step; merge?: Decision }
  | { kind: "entries"; key: Step; value: Step; merge?: Decision }
  | { kind: "optional"; content: Step }
  | { kind: "object"; conversion: ClassConversion }
  | { kind: "choice"; method: string; options: Step[] }
  | { kind: "except"; when: Exception; decision: Decision; otherwise: Step }
  | { kind: "decide"; decision: Decision }
);

export type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;

export interface ClassConversion {
  method: string;
  from: ShapeOf<"object">;
  to: ShapeOf<"object">;
  fields: FieldConversion[];
  /** The old fields that no new one reads. */
  dropped: ShapeField[];
}

/** With a `step` and no `source`, the step takes the whole old object. With neither, a default. */
export interface FieldConversion {
  id: string;
  field: ShapeField;
  suggested: string;
  source?: ShapeField;
  /** Whether `source` only looks like the field before a rename, and nobody has confirmed it. */
  isGuess?: boolean;
  step?: Step;
}

/** The steps directly inside one, without those of another class's fields. */
function partsOf(step: Step): Step[] {
  switch (step.kind) {
    case "items":
      return [step.item];
    case "entries":
      return [step.key, step.value];
    case "optional":
      return [step.content];
    case "choice":
      return step.options;
    case "except":
      return [step.otherwise];
    default:
      return [];
  }
}

export function needsDecision(step: Step): boolean {
  const isOwn = "decision" in step || ("merge" in step && step.merge !== undefined);
  return isOwn || partsOf(step).some(needsDecision);
}

/** Whether two different values can come out the same, which matters where they are keys. */
export function canCollide(step: Step, seen = new Set<ClassConversion>()): boolean {
  if ("decision" in step || step.kind === "choice") return true;
  if (step.kind !== "object") return partsOf(step).some((part) => canCollide(part, seen));
  const { conversion } = step;
  if (seen.has(conversion)) return false;
  seen.add(conversion);
  return (
    conversion.dropped.length > 0 ||
    conversion.fields.some(({ source, step: inner }) => source && inner && canCollide(inner, seen))
  );
}
