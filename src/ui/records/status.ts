import { CircleAlert, CircleCheck, CircleQuestionMark, Diff, OctagonX } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import type { RecordStatus } from "../../engine/format/record-result";
import type { ListedRecord, Result } from "../../store/results/results";
import type { Tone } from "../tone";

/** The most telling first. */
export const STATUSES = ["fails", "invalid", "unknown", "changed", "same"] satisfies RecordStatus[];

export const STATUS_LOOKS: Record<RecordStatus, { tone: Tone; icon: LucideIcon }> = {
  fails: { tone: "fails", icon: OctagonX },
  invalid: { tone: "fails", icon: CircleAlert },
  unknown: { tone: "unknown", icon: CircleQuestionMark },
  changed: { tone: "info", icon: Diff },
  same: { tone: "neutral", icon: CircleCheck },
};

/** The user's records keep their order. Generated ones have none, so the most telling leads. */
export function recordsInOrder({ report, records }: Result): ListedRecord[] {
  if (!report.recordsGenerated) return records.listed;
  return records.listed
    .toSorted((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status))
    .map((record, index) => ({ ...record, number: index + 1 }));
}
