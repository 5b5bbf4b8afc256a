import type { Message, MessageId, Messages } from "./message";
import type { SourceRange } from "./source";

/** A problem with the input itself, as opposed to a finding about the change. */
export interface Diagnostic extends Message {
  severity: "error" | "warning";
  range?: SourceRange;
}

export function errorAt<Id extends MessageId>(
  range: SourceRange | undefined,
  id: Id,
  params: Messages[Id],
): Diagnostic {
  return { id, params, severity: "error", range };
}

export function warningAt<Id extends MessageId>(
  range: SourceRange | undefined,
  id: Id,
  params: Messages[Id],
): Diagnostic {
  return { id, params, severity: "warning", range };
}

/** Thrown where input cannot be analysed. `evaluate` turns it into an `invalid` report. */
export class InputError extends Error {
  readonly diagnostics: [Diagnostic, ...Diagnostic[]];

  constructor(first: Diagnostic, ...others: Diagnostic[]) {
    super(first.id);
    this.diagnostics = [first, ...others];
  }
}

/** Throws an `InputError` with one diagnostic. */
export function refuse<Id extends MessageId>(
  range: SourceRange | undefined,
  id: Id,
  params: Messages[Id],
): never {
  throw new InputError(errorAt(range, id, params));
}
