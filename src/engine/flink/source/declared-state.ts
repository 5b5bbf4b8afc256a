import type { SourceRange } from "../../format/source";
import { shortTypeText, type JavaType } from "../../jvm/types";
import type { Setting, StateSerializer } from "../savepoint/setting";
import type { UserCode } from "./user-code";
import { serializerOf } from "./extraction";
import { snapshotOf } from "./predict";
import type { Serializer, Slot } from "./serializer";

/** One serializer of a state, with what one side's code says about it. */
export interface DeclaredState extends StateSerializer {
  code: UserCode;
  root: Slot;
}

/** `named` is where the type is named, for one whose declaration is not in the sources. */
export function declaredState(
  serializer: Serializer,
  code: UserCode,
  ttl: boolean,
  named: SourceRange | undefined,
): DeclaredState {
  const { type } = serializer;
  const range = code.program.classOf(type)?.range ?? named;
  return {
    code,
    root: { name: shortTypeText(type), path: "", serializer, range },
    snapshot: snapshotOf(serializer),
    ttl,
    release: code.release,
    hasFlinkAvro: code.hasFlinkAvro,
    underivable: serializer.kind === "underivable" ? serializer.exception : undefined,
  };
}

/** A state of this type with the serializer that Flink derives, where no descriptor names one. */
export function stateOfClass(type: JavaType, code: UserCode): DeclaredState {
  return declaredState(serializerOf(type, code), code, false, undefined);
}

/** One state, before and after. The restore sees only the `Setting` of it. */
export interface StateChange extends Setting {
  old: DeclaredState;
  new: DeclaredState;
}
