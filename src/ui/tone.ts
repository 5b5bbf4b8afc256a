import {
  ArrowUpRight,
  CircleCheck,
  CircleQuestionMark,
  Equal,
  EqualApproximately,
  EyeOff,
  Minus,
  OctagonX,
  PencilLine,
  Plus,
  TriangleAlert,
  X,
  type LucideIcon,
} from "lucide-react";
import type { FieldRow, Outcome } from "../engine/format/field-map";
import type { Risk } from "../engine/format/risk";

/** A colour, as `data-tone` takes it. Colour never stands alone: an icon or a word goes with it. */
export type Tone = Risk | "neutral" | "info";

export const RISK_ICONS: Record<Risk, LucideIcon> = {
  none: CircleCheck,
  "changes-data": TriangleAlert,
  unknown: CircleQuestionMark,
  fails: OctagonX,
};

export const OUTCOME_ICONS: Record<Outcome, LucideIcon> = {
  kept: Equal,
  added: Plus,
  dropped: Minus,
  renamed: PencilLine,
  promoted: ArrowUpRight,
  reinterpreted: EqualApproximately,
  incompatible: X,
  opaque: EyeOff,
};

/** For a row that has no risk of its own, such as one whose finding is on the row around it. */
const OUTCOME_TONES: Record<Outcome, Tone> = {
  kept: "neutral",
  added: "none",
  dropped: "changes-data",
  renamed: "info",
  promoted: "info",
  reinterpreted: "info",
  incompatible: "fails",
  opaque: "unknown",
};

export function toneOfRow({ outcome, risk }: FieldRow): Tone {
  return risk === "none" ? OUTCOME_TONES[outcome] : risk;
}
