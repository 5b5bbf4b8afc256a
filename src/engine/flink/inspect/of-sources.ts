import { warningAt, type Diagnostic } from "../../format/diagnostic";
import type { InspectedOperator, InspectedState, Inspection } from "../../format/inspection";
import { shortTypeText } from "../../jvm/types";
import { missingTypesOf } from "../report/findings/unseen";
import { hasSureId } from "../report/job/untraced";
import { isKeyed } from "../savepoint/savepoint";
import { serializerName } from "../savepoint/serializer-name";
import type { DeclaredState } from "../source/declared-state";
import type { Job, JobState, Operator } from "../source/job/job";
import { readFunctions, readJobs } from "../source/job/read-jobs";
import type { Side } from "../source/side";

/** What the jobs in a side's sources would store, or else the functions that no job wires. */
export function inspectSources({ code, warnings }: Side): Inspection {
  const wired = readJobs(code);
  const jobs = wired.length > 0 ? wired : [readFunctions(code) ?? []].flat();
  return {
    kind: "sources",
    operators: jobs.flatMap((job) =>
      job.operators.map((operator) => inspectOperator(operator, job)),
    ),
    classes: [],
    diagnostics: [...warnings, ...jobs.flatMap(unreadParts)],
  };
}

function typeOf(state: DeclaredState | undefined): string | undefined {
  return state && shortTypeText(state.root.serializer.type);
}

function inspectOperator(operator: Operator, job: Job): InspectedOperator {
  const { id, uid, idFrom, label, parallelism, maxParallelism, key, keepsState, timers } = operator;
  const window = timers === "none" ? undefined : timers;
  const own = operator.states.map(({ name, kind, value, mapKey }): InspectedState => ({
    id: name,
    name,
    kind,
    type: typeOf(value),
    serializer: value && serializerName(value.snapshot),
    mapKey: typeOf(mapKey),
    ttl: value?.ttl ?? false,
    namespace: isKeyed(kind) && name === "window-contents" ? window : undefined,
    isBuiltIn: false,
    classes: [],
  }));
  const builtIn = operator.builtInStates.map((name): InspectedState => {
    const kind = name.startsWith("_timer_state/") ? "timers" : undefined;
    return { id: name, name, kind, ttl: false, isBuiltIn: true, classes: [] };
  });
  return {
    id: hasSureId(operator, job) ? id : undefined,
    uid: idFrom === "uid" ? uid : undefined,
    name: label,
    job: job.id,
    ...(job.hasGraph && { parallelism, maxParallelism }),
    key: typeOf(key?.type),
    keepsState: keepsState !== "no",
    isPartial: keepsState === "maybe" || undefined,
    states: [...own, ...builtIn],
  };
}

function unreadParts({ untraced, operators }: Job): Diagnostic[] {
  const computed = operators.filter(({ idFrom }) => idFrom === "computed-uid");
  return [
    ...untraced.map(({ range, text }) => warningAt(range, "inspect/untraced", { code: text })),
    ...computed.map(({ setAt, range, uid = "" }) =>
      warningAt(setAt?.uid ?? range, "inspect/untraced", { code: uid }),
    ),
    ...operators.flatMap(({ states }) => states.flatMap(unreadType)),
  ];
}

function unreadType({ name, isNameComputed, value, range }: JobState): Diagnostic[] {
  const types = value ? [...missingTypesOf(value).keys()] : [];
  return [
    ...(isNameComputed ? [warningAt(range, "inspect/untraced", { code: name })] : []),
    ...(!value || types.length > 0
      ? [warningAt(range, "inspect/type-unread", { state: name, types })]
      : []),
  ];
}
