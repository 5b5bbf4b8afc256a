import type { UnderivableReason } from "../../../format/messages/state-messages";
import type { SourceRange } from "../../../format/source";
import type { JavaType } from "../../../jvm/types";
import type { UserCode } from "../user-code";
import type { Serializer } from "../serializer";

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

/** What code that builds a `TypeInformation` can ask of type extraction. */
export interface Extraction {
  readonly code: UserCode;
  /** As `TypeInformation.of(Order.class)`. */
  ofClass(type: JavaType): Serializer;
  /** As `new TypeHint<Box<Order>>() {}`. */
  ofHint(type: JavaType): Serializer;
}
