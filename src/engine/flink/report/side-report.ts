import type { SideReport } from "../../format/state-report";
import { typeText } from "../../jvm/types";
import type { DeclaredState } from "../source/declared-state";
import { serializerNameOf } from "../source/predict";
import { missingTypesOf } from "./findings/unseen";
import { independentRoots, rootCandidates } from "../source/root-type";
import { allSlots } from "../source/serializer";
import type { Side } from "../source/side";

/** `state` is absent where a job has the shown state on its other side only. */
export function sideReport(side: Side, state: DeclaredState | undefined): SideReport {
  const { name: flink, evidence } = side.code.release;
  const serializers = (state ? allSlots(state.root) : []).flatMap(({ path, serializer }) => {
    const name = serializerNameOf(serializer);
    return name === undefined ? [] : [[path, name] as const];
  });
  return {
    format: side.format,
    type: state ? typeText(state.root.serializer.type) : "",
    candidates: rootCandidates(side),
    roots: independentRoots(side),
    flink,
    evidence,
    ttl: state?.ttl ?? false,
    serializers: Object.fromEntries(serializers),
    missingTypes: state ? [...missingTypesOf(state).keys()] : [],
  };
}
