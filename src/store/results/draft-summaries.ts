import { create } from "zustand";
import { allRows, type Report } from "../../engine";
import type { FieldRow } from "../../engine/format/field-map";
import type { Finding } from "../../engine/format/finding";
import type { Message } from "../../engine/format/message";
import type { Risk } from "../../engine/format/risk";
import { EngineClient } from "../../worker/client";
import { isLongRun } from "../../worker/record-runs";
import { updated } from "../../worker/updates";
import type { Draft } from "../workspace/draft";
import { isInspecting } from "./savepoints";

/** What tells a draft from the others. It is worked out and not stored, so it is never out of date. */
export type DraftSummary =
  | { risk: Risk; headline: Message; changedFields: FieldRow[]; worstFinding?: Finding }
  | "invalid";

const useSummaries = create<Record<string, DraftSummary>>(() => ({}));

function keyOf({ id, savedAt }: Draft): string {
  return `${id} ${savedAt}`;
}

export function useDraftSummary(draft: Draft): DraftSummary | undefined {
  return useSummaries((summaries) => summaries[keyOf(draft)]);
}

/** Evaluates the drafts in turn, in a worker of its own. Returns what stops it. */
export function summariseDrafts(drafts: Draft[]): () => void {
  const client = new EngineClient();
  const wanted = drafts.filter(
    (draft) => draft.prediction !== "pending" && !useSummaries.getState()[keyOf(draft)],
  );
  void summariseEach(wanted, client);
  return () => client.cancel();
}

async function summariseEach(drafts: Draft[], client: EngineClient): Promise<void> {
  for (const [revision, draft] of drafts.entries()) {
    const { scenario } = draft;
    if (isInspecting(scenario)) continue;
    const records = isLongRun(scenario) ? undefined : scenario.records;
    const question = {
      scenario: { ...scenario, records },
      revision,
      detail: "rows",
      id: 0,
    } as const;
    const answer = await client.run("evaluate", question);
    if (answer.status === "cancelled") return;
    if (answer.status !== "done") continue;
    useSummaries.setState({ [keyOf(draft)]: summaryOf(updated(undefined, answer.output).report) });
  }
  client.cancel();
}

function summaryOf(report: Report): DraftSummary {
  if (report.verdict === "invalid") return "invalid";
  const { risk, headline, fields, findings } = report;
  const changedFields = allRows(fields).filter((row) => row !== fields && row.outcome !== "kept");
  return { risk, headline, changedFields, worstFinding: findings[0] };
}
