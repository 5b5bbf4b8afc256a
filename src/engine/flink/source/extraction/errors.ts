import type { UnderivableReason } from "../../../format/messages/state-messages";
import type { SourceRange } from "../../../format/source";

/** Flink's `InvalidTypesException`. A POJO catches it, and leaves that one field to Kryo. */
export class InvalidType extends Error {}

/** Extraction fails in a way that nothing catches. The message is the exception. */
export class Underivable extends Error {
  constructor(
    readonly reason: UnderivableReason,
    exception: string,
    readonly range: SourceRange | undefined,
  ) {
    super(exception);
  }
}
