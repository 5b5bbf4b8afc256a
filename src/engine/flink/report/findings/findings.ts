import { allRows, type FieldRow } from "../../../format/field-map";
import type { Finding } from "../../../format/finding";
import type { Restore } from "../../restore/restore";
import type { Comparison } from "../comparison";
import { contextOf, valueRejected } from "./context";
import { keyFindings } from "./keys";
import { kryoFindings } from "./kryo";
import { mergingFindings, mergingKeyFindings } from "./merging";
import { oldSourceFindings } from "./old-source";
import { refusalFindings } from "./refusals";
import { subclassFindings } from "./subclasses";
import { typeFindings } from "./type";
import { unseenFindings } from "./unseen";

export interface Findings {
  findings: Finding[];
  unseen: { kryoMayMisread: boolean; hasUnseenParts: boolean };
}

/** Applies every rule to one state's restore. */
export function findingsOf(comparison: Comparison, outcome: Restore, fields: FieldRow): Findings {
  const { root } = comparison;
  const context = contextOf(comparison, outcome);
  const kryo = kryoFindings(comparison, outcome.stored);
  const unseen = [
    ...unseenFindings(comparison.change),
    ...oldSourceFindings(comparison, outcome.stored),
  ];
  const isGarbled = [...outcome.fates.values()].some(
    (fate) => fate.kind === "unknown" && fate.isGarbled,
  );
  // In a key that is refused, an added or widened field is the cause, and not a harmless note.
  const ofType = typeFindings(root, context).filter(
    ({ risk, warning }) => !outcome.refusesKey || warning || risk !== "none",
  );
  return {
    findings: [
      ...ofType,
      ...subclassFindings(context, outcome),
      ...kryo.findings,
      ...mergingFindings(root, comparison),
      ...mergingKeyFindings(comparison),
      ...unseen,
      ...keyFindings(comparison, outcome),
      ...refusalFindings(comparison, outcome),
      ...rejectedValue(outcome, fields),
    ],
    unseen: {
      kryoMayMisread: kryo.isBlind,
      hasUnseenParts: isGarbled || unseen.some(({ risk }) => risk === "unknown"),
    },
  };
}

/** The first failure that no error of the tree foretold, because only the value shows it. */
function rejectedValue({ failures, refusals, stop }: Restore, fields: FieldRow): Finding[] {
  // A refused state is never written, so only what stops the heap's earlier read counts.
  const reached =
    refusals.length === 0 ? failures : failures.filter(({ step }) => step === stop?.step);
  const failure = reached.find(({ cause }) => cause === undefined);
  if (!failure) return [];
  const row = allRows(fields).find((each) => (each.new ?? each.old)?.path === failure.path);
  return [valueRejected(failure, { old: row?.old?.range, new: row?.new?.range })];
}
