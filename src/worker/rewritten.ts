import { stringifyJson } from "../engine";
import type { RecordResult } from "../engine/format/record-result";
import type { Collector } from "./record-runs";

export interface Rewritten {
  /** JSON Lines. */
  file: Blob;
  written: number;
  /** Records that are invalid or unreadable, or whose fate nobody can tell. */
  leftOut: number;
}

/** Collects each record as the new side reads it. */
export class RewrittenFile implements Collector {
  private readonly parts: Blob[] = [];
  private written = 0;
  private leftOut = 0;

  add(records: RecordResult[]): void {
    const lines = records.flatMap(({ after }) =>
      after === undefined ? [] : `${stringifyJson(after)}\n`,
    );
    this.parts.push(new Blob([lines.join("")]));
    this.written += lines.length;
    this.leftOut += records.length - lines.length;
  }

  finish(): Rewritten {
    const file = new Blob(this.parts, { type: "application/jsonl" });
    return { file, written: this.written, leftOut: this.leftOut };
  }
}
