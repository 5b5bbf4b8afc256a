import { create } from "zustand";
import type { Report, StateSample } from "../../engine";
import type { Diagnostic } from "../../engine/format/diagnostic";
import type { Finding } from "../../engine/format/finding";
import type { InvalidReport } from "../../engine/format/report";
import type { Scenario } from "../../engine/format/scenario";
import type { WorkerFailure } from "../../worker/client";
import type { Detail, RecordDigest } from "../../worker/digest";
import type { Kind } from "../workspace/playground";
import type { FieldIndex } from "../../display/field-index";
import type { JobIndex } from "./job-index";
import { useWanted } from "./wanted-detail";

export type { ListedRecord, RecordBytes, RecordDigest } from "../../worker/digest";

export type ValidReport = Exclude<Report, InvalidReport>;

/** A report that has an answer, with the scenario that its ranges count in. */
export interface Result<R extends ValidReport = ValidReport> {
  scenario: Scenario;
  /** The first records of its savepoint, if the page has that savepoint's files. */
  stored?: StateSample[];
  serial: number;
  report: R;
  /** With the `detail` "answer", they are those of an earlier result. */
  records: RecordDigest;
  detail: Detail;
  fields: FieldIndex;
  operators: JobIndex;
  /** The findings about `fields`, without those about another state or pair of versions. */
  findingsInView: Finding[];
}

/** Why the newest scenario has no result. */
export interface Problem {
  scenario: Scenario;
  diagnostics: Diagnostic[];
  failure?: WorkerFailure;
}

interface Results {
  /** The last good result. It is out of date while there is a `problem`. */
  result?: Result;
  /** The one that the editors mark. Monaco is slow at that, so it follows once `result` is painted. */
  marked?: Result;
  /** The last one that came with its own records. While the user types, it is a step behind. */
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

/** For the views of records, whose paths must fit the field map that they came with. */
export function useWithRecords(result: Result, detail: Detail = "records"): Result {
  useWanted(detail);
  return useResults(({ withRecords }) =>
    withRecords?.serial === result.serial ? withRecords : result,
  );
}

/** The report for what is on the page, once the engine has caught up. Nothing if it has none. */
export async function settledReport(): Promise<ValidReport | undefined> {
  while (useResults.getState().busy) await nextChange();
  const { result, problem } = useResults.getState();
  return problem ? undefined : result?.report;
}

function nextChange(): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = useResults.subscribe(() => {
      unsubscribe();
      resolve();
    });
  });
}

/** The result for the editors' marks. They go with the result, as when a lesson hides it. */
export function useMarkedResult(): Result | undefined {
  return useResults(({ result, marked }) =>
    result && marked?.serial === result.serial ? marked : undefined,
  );
}
