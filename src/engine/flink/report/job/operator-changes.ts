import type { Finding, Place } from "../../../format/finding";
import type { Risk } from "../../../format/risk";
import { argumentsOf } from "../../../java/nodes";
import { finding } from "../../../rules/finding";
import { EXCEPTIONS } from "../../restore/exceptions";
import { keyByBefore, methodOf, nameRange } from "../../source/job/chain";
import type { Job } from "../../source/job/job";
import { functionsRunBy, type Operator } from "../../source/job/operators";
import { WINDOW_STATE, windowRole } from "../../source/job/windows";

/** These keep nothing, unless their function does. */
const STATELESS = /^(map|flatMap|filter|process|assignTimestampsAndWatermarks|print)$/;
const KEEPS_KEYED_STATE = /^(process|reduce|sum|min|max|minBy|maxBy)$/;

/** What becomes of the state that operators keep without a descriptor in the files. */
export function operatorChanges(before: Job, after: Job): Finding[] {
  // A side without any uid may be only a part of the job.
  if (after.uids.size === 0) return [];
  const [oldRead, newRead] = [before, after].map(
    ({ states }) => new Set(states.map(({ uid }) => uid)),
  );
  return [...before.uids].flatMap(([uid, operator]) => {
    const successor = after.uids.get(uid);
    const place = { path: "", old: rangeOf(operator), new: successor && rangeOf(successor) };
    if (!successor) return oldRead?.has(uid) ? [] : uidGone(uid, operator, before, place);
    if (oldRead?.has(uid) && newRead?.has(uid)) return [];
    const [from, to] = [windowRole(operator.call), windowRole(successor.call)];
    if (!from || !to || from === to) return [];
    const details = { exception: EXCEPTIONS.stateKind };
    return finding("job/kind-changed", place, { name: WINDOW_STATE, from, to }, details);
  });
}

function uidGone(uid: string, operator: Operator, job: Job, place: Place): Finding[] {
  const risk = riskOfLosing(operator, job);
  if (risk === "none") return [];
  const isSure = risk === "fails";
  const exception = isSure ? EXCEPTIONS.unmappedOperator : undefined;
  return [finding("job/uid-gone", place, { uid, isSure }, { risk, exception })];
}

/** Flink minds a missing operator only if the savepoint holds something for it. */
function riskOfLosing(operator: Operator, { code }: Job): Risk {
  const { call } = operator;
  if (!call) return "unknown";
  const method = methodOf(call);
  // A keyed `process` has its timers' state even if it sets none.
  const isKeyed = KEEPS_KEYED_STATE.test(method) && keyByBefore(call) !== undefined;
  if (method === "fromSource" || isKeyed || windowRole(call)) return "fails";

  const [given] = argumentsOf(call.node);
  const isInSight =
    !/^(map|flatMap|filter|process)$/.test(method) ||
    given?.type === "lambda_expression" ||
    given?.type === "method_reference" ||
    isDeclared(functionsRunBy(operator)[0], code);
  return STATELESS.test(method) && isInSight ? "none" : "unknown";
}

/** An anonymous class is named by its place, with an `@`. */
function isDeclared(name: string | undefined, { program }: Job["code"]): boolean {
  return name !== undefined && (name.includes("@") || program.classes.has(name));
}

function rangeOf({ call }: Operator): Finding["old"] {
  return call && nameRange(call);
}
