import type { Finding } from "../../../format/finding";
import type { Backend } from "../../../format/state-scenario";
import { boxedName, shortTypeText, simpleName } from "../../../jvm/types";
import { finding } from "../../../rules/finding";
import { EXCEPTIONS } from "../../restore/exceptions";
import { loadFailure } from "../../restore/load";
import { Resolver } from "../../restore/resolver";
import { isOperatorState } from "../../savepoint/setting";
import { SourceClassLoader } from "../../source/class-loader";
import type { UserCode } from "../../source/user-code";
import { stateOfClass, type DeclaredState } from "../../source/declared-state";
import { analyseState } from "../analyse";
import { Comparison } from "../comparison";
import { heirOf, type MatchedState } from "./match-jobs";
import type { HeldState } from "./pair-states";

/** Why the two states never meet in their operator, if they do not. Flink then compares no serializers. */
export function whyUnmatched(pair: MatchedState, backend: Backend): Finding | undefined {
  const { before, after } = pair;
  const place = { path: "", old: before?.range, new: after?.range };
  if (!before) return finding("job/state-added", place, { name: after.name });
  const { name } = before;
  if (after?.name === name) return whyOtherKind(before, after);
  if (after && (before.isNameComputed || after.isNameComputed)) {
    return finding("job/name-untraced", place, { expression: name, text: after.name });
  }
  const lost = after
    ? finding("job/state-renamed", place, { from: name, to: after.name })
    : finding("job/state-removed", place, { name });
  return (
    (isLoaded(pair, before) ? whyUnreadable(before, pair.job.new.code, backend) : undefined) ?? lost
  );
}

function whyOtherKind(before: HeldState, after: HeldState): Finding | undefined {
  const place = { path: "", old: before.range, new: after.range };
  const { name } = before;
  const [from, to] = [kindOf(before), kindOf(after)];
  if (from !== to) {
    const ofSameRole =
      before.kind === after.kind ? EXCEPTIONS.otherSerializer : EXCEPTIONS.listMode;
    const exception = before.role === after.role ? ofSameRole : EXCEPTIONS.stateKind;
    return finding("job/kind-changed", place, { name, from, to }, { exception });
  }
  const [was, is] = [before.operator, after.operator];
  const windows = [was, is].map(({ timers }) => timers);
  if (!windows.includes("time-window") || !windows.includes("global-window")) return undefined;
  const atWindow = { path: "", old: was.window?.range, new: is.window?.range };
  const params = { wasTimed: was.timers === "time-window" };
  return finding("job/window-kind-changed", atWindow, params, {
    exception: EXCEPTIONS.otherNamespace,
  });
}

function kindOf({ kind, role, wrapper }: HeldState): string {
  const plain = kind === "union-list" ? kind : role;
  return wrapper === undefined ? plain : `${plain}<${wrapper}>`;
}

/** An operator without a key starts no keyed backend, and never opens the keyed state that it is given. */
function isLoaded({ operator }: MatchedState, { role }: HeldState): boolean {
  const heir = operator && heirOf(operator);
  return !operator || (heir !== undefined && (isOperatorState(role) || heir.key !== undefined));
}

/** Flink rebuilds the serializer of a state that nobody asks for too, and the heap reads all its values. */
function whyUnreadable(state: HeldState, code: UserCode, backend: Backend): Finding | undefined {
  const parts = [state.mapKey ?? [], state.value ?? []].flat();
  const isRead = backend === "heap" || isOperatorState(state.role);
  return [
    ...parts.flatMap((part) => missingClass(state, part, code) ?? []),
    ...(isRead ? parts.flatMap((part) => misreading(state, part, code) ?? []) : []),
  ][0];
}

function missingClass(
  { name, range }: HeldState,
  { snapshot, code: before }: DeclaredState,
  code: UserCode,
): Finding | undefined {
  const resolver = new Resolver(new SourceClassLoader(code, before.program), code.release);
  const failure = loadFailure(resolver.resolve(snapshot, undefined));
  if (!failure) return undefined;
  const { className, constants, exception } = failure;
  const params = { name, type: simpleName(className), constants };
  return finding("job/class-needed", { path: "", old: range }, params, { exception });
}

/** The old serializer reads into the new classes. A value that fits a wider field fails when it is written again. */
function misreading(
  { name, range }: HeldState,
  saved: DeclaredState,
  code: UserCode,
): Finding | undefined {
  const { type } = saved.root.serializer;
  const change = {
    // A drafted class is no more than its snapshot, from which Flink could derive nothing.
    old: saved.code.isDrafted ? { ...saved, ttl: false } : stateOfClass(type, saved.code),
    new: stateOfClass(type, code),
    role: "value",
    backend: "heap",
  } as const;
  if (change.old.underivable !== undefined) return undefined;
  const retyped = new Comparison(change).pairs.find(
    ({ action, before, after }) =>
      action.match === "mismatch" &&
      after &&
      boxedName(before.serializer.type) !== boxedName(after.serializer.type),
  );
  const params = { name, type: shortTypeText(type), field: retyped?.before.path };
  if (retyped) {
    const place = {
      path: retyped.before.path,
      old: retyped.before.range,
      new: retyped.after?.range,
    };
    return finding("job/unused-state-unreadable", place, params, {
      exception: EXCEPTIONS.illegalArgument,
    });
  }
  const { risk } = analyseState(change, undefined);
  const isInDoubt = risk === "unknown" || risk === "fails";
  return isInDoubt
    ? finding("job/unused-state-unreadable", { path: "", old: range }, params, { risk: "unknown" })
    : undefined;
}
