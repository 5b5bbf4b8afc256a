import type { Versions } from "../engine/rules/avro-params";

/** An older reader is registered already, so the advice cannot be to edit it. */
export function isForward({ reader = 0, writer = 0 }: Versions): boolean {
  return reader < writer;
}
