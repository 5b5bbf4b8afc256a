import { create } from "zustand";
import { unpackMap } from "../../display/excerpt";
import { FieldIndex } from "../../display/field-index";
import { findingsInView, type ValidReport } from "../../display/listed-states";
import type { MapLayout } from "../../display/map-layout";
import type { Diagnostic } from "../../engine/format/diagnostic";
import type { Finding } from "../../engine/format/finding";
import type { Scenario } from "../../engine/format/scenario";
import type { WorkerFailure } from "../../worker/client";
import type { Detail, Evaluation, RecordDigest } from "../../worker/digest";
import type { Question } from "../../worker/evaluations";
import type { Kind } from "../workspace/playground";
import { JobIndex } from "./job-index";
import { useWanted } from "./wanted-detail";

export type { ListedRecord, RecordBytes, RecordDigest } from "../../worker/digest";
export type { ValidReport };

/** A question, with the sheet that it is from and the count of changes that led to it. */
export interface Asked extends Question {
  serial: number;
  revision: number;
}

/** A report that has an answer, with the scenario that its ranges count in. */
export interface Result<R extends ValidReport = ValidReport> extends Asked {
  report: R;
  /** Read them through `useWithRecords`: any other result has none, or those of an earlier one. */
  records: RecordDigest;
  detail: Detail;
  /** In an excerpt, only the rows that were in view. `useWholeResult` gives all. */
  fields: FieldIndex;
  /** Set on an excerpt, if the field map was in view. */
  map?: MapLayout;
  operators: JobIndex;
  findingsInView: Finding[];
}

export type ValidEvaluation = Evaluation & { report: ValidReport };

const NO_RECORDS: RecordDigest = { listed: [], counts: {}, total: 0 };

export function resultOf(
  { scenario, stored, serial, revision }: Asked,
  { report, records = NO_RECORDS, map }: ValidEvaluation,
  detail: Detail,
): Result {
  const fields = new FieldIndex(report.fields);
  return {
    scenario,
    stored,
    serial,
    revision,
    report,
    records,
    detail,
    fields,
    map: map && unpackMap(map, fields),
    operators: new JobIndex(report.kind === "state" ? report : {}),
    findingsInView: findingsInView(report),
  };
}

/** Why the newest scenario has no result. */
export interface Problem {
  scenario: Scenario;
  diagnostics: Diagnostic[];
  failure?: WorkerFailure;
}

interface Results {
  /** The last good result, for a moment after a key as an excerpt. A `problem` puts it out of date. */
  result?: Result;
  /** The last one with all its rows. While the user types, it is a step behind. */
  whole?: Result;
  /** The last one with its records too. */
  withRecords?: Result;
  problem?: Problem;
  /** Whether the engine has yet to answer for what is on the page. */
  busy: boolean;
  /** Whether it has answered at all since the page loaded. */
  hasAnswered: boolean;
}

export const useResults = create<Results>(() => ({ busy: true, hasAnswered: false }));

export type ResultOf<K extends Kind> = Result<Extract<ValidReport, { kind: K }>>;

export function useResult<K extends Kind>(kind: K): ResultOf<K> | undefined {
  return useResults(({ result }) =>
    result?.report.kind === kind ? (result as ResultOf<K>) : undefined,
  );
}

/** For a view that needs rows beyond an excerpt's. Nothing while there is no result, as in a lesson. */
export function useWholeResult(): Result | undefined {
  return useResults(({ result, whole }) =>
    result && whole?.serial === result.serial ? whole : undefined,
  );
}

/** For the views of records, whose paths must fit the field map that they came with. */
export function useWithRecords<R extends Result>(result: R, detail: Detail = "records"): R {
  useWanted(detail);
  return useResults(({ withRecords }) =>
    withRecords?.serial === result.serial ? (withRecords as R) : result,
  );
}

/** The report for what is on the page, once the engine has caught up. Nothing if it has none. */
export async function settledReport(): Promise<ValidReport | undefined> {
  while (useResults.getState().busy) await nextChange();
  const { result, withRecords, problem } = useResults.getState();
  if (problem) return undefined;
  return (withRecords?.revision === result?.revision ? withRecords : result)?.report;
}

function nextChange(): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = useResults.subscribe(() => {
      unsubscribe();
      resolve();
    });
  });
}
