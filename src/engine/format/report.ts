import { errorAt, InputError, type Diagnostic } from "./diagnostic";
import type { FieldRow } from "./field-map";
import type { Finding } from "./finding";
import type { Fix } from "./fix";
import type { Message } from "./message";
import type { RecordResult } from "./record-result";
import type { Risk } from "./risk";

/** The answer for input that cannot be analysed. */
export interface InvalidReport {
  kind?: string;
  verdict: "invalid";
  diagnostics: Diagnostic[];
}

export function invalidReport(error: unknown, kind?: string): InvalidReport {
  const diagnostics =
    error instanceof InputError
      ? error.diagnostics
      : [errorAt(undefined, "engine/internal-error", { detail: String(error) })];
  return { kind, verdict: "invalid", diagnostics };
}

/** What every other report holds, whatever its kind. */
export interface Analysis {
  risk: Risk;
  headline: Message;
  /** Worst first. */
  findings: Finding[];
  /** Warnings about the input, and the faults of single records. */
  diagnostics: Diagnostic[];
  fields: FieldRow;
  records: RecordResult[];
  /** Whether `records` were made up from the old schema because the scenario has none. */
  recordsGenerated: boolean;
  /** Present where more than one finding can be mended. */
  fixAll?: FixAll;
}

/** As many fixes as agree with each other, proven together. */
export interface FixAll extends Omit<Fix, "title"> {
  titles: Message[];
  /** The findings with a risk that are left after it, without their ranges. */
  remaining: Finding[];
}
