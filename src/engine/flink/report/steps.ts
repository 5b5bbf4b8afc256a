import { message, type Message } from "../../format/message";
import type { RestoreStep, StepId } from "../../format/state-report";
import { shortTypeText } from "../../jvm/types";
import { livesOnHeap, type DeclaredState, type StateChange } from "../source/declared-state";
import type { Compatibility } from "./findings/comparison";
import { serializerName } from "../source/serializer";
import type { Fate } from "../restore/rewrite";
import type { Stop } from "../restore/stop";

export interface Course {
  change: StateChange;
  compatibility: Compatibility;
  /** The check cannot see all that changed. */
  isBlind: boolean;
  fates: Fate[];
}

/** The heap reads the values before it has seen the new serializer. A key's is there at once. */
function orderOf(change: StateChange): StepId[] {
  const readsFirst = livesOnHeap(change) && change.role !== "key";
  return [
    "savepoint",
    "load",
    ...(readsFirst ? (["read", "compare"] as const) : (["compare", "read"] as const)),
    "write",
  ];
}

export function comesBefore(a: StepId, b: StepId, change: StateChange): boolean {
  const order = orderOf(change);
  return order.indexOf(a) < order.indexOf(b);
}

/** A stop for each value that ends the job as it is read or written. */
export function valueStops(fates: Fate[], change: StateChange): Stop[] {
  return fates.flatMap((fate) => {
    if (fate.kind !== "fails" || !fate.stopsJob) return [];
    const { step, path, message: exception } = fate.failure;
    const detail: Message =
      step === "read"
        ? message("step/read-fails", { path, stopsJob: true })
        : message("step/write-fails", { path, migrates: !livesOnHeap(change) });
    return [{ step, detail, exception, path }];
  });
}

export function firstStop(change: StateChange, stops: Stop[]): Stop | undefined {
  return orderOf(change)
    .map((id) => stops.find(({ step }) => step === id))
    .find((stop) => stop !== undefined);
}

/** What Flink does, in order, up to where it stops. */
export function restoreSteps(course: Course, stop: Stop | undefined): RestoreStep[] {
  const order = orderOf(course.change);
  const end = stop ? order.indexOf(stop.step) : order.length;
  return order.map((id, index) => {
    if (stop && index === end)
      return { id, status: "fails", detail: stop.detail, exception: stop.exception };
    if (index > end) return { id, status: "not-reached", detail: message("step/not-reached", {}) };
    return { id, ...passedStep(id, course) };
  });
}

export function savepointStep({ root: { serializer }, code }: DeclaredState): RestoreStep {
  const type = shortTypeText(serializer.type);
  const params = { release: code.release.name, type, serializer: serializerName(serializer) };
  return { id: "savepoint", status: "done", detail: message("step/savepoint", params) };
}

function passedStep(
  id: StepId,
  { change, compatibility, isBlind, fates }: Course,
): Omit<RestoreStep, "id"> {
  const { old: before, new: after, backend } = change;
  const onHeap = livesOnHeap(change);
  const migrates = compatibility === "migrated";
  const status = isBlind ? "uncertain" : "done";
  switch (id) {
    case "savepoint":
      return savepointStep(before);
    case "load":
      return {
        status: "done",
        detail: message("step/loaded", { release: after.code.release.name }),
      };
    case "compare": {
      const result = compatibility === "incompatible" ? "migrated" : compatibility;
      return { status, detail: message("step/compared", { result, isBlind }) };
    }
    case "read": {
      const failure = fates.find((fate) => fate.kind === "fails" && !fate.stopsJob);
      if (failure?.kind === "fails") {
        const { path, message: exception } = failure.failure;
        return {
          status: "uncertain",
          detail: message("step/read-fails", { path, stopsJob: false }),
          exception,
        };
      }
      const lazily = migrates ? "migration" : "access";
      return {
        status,
        detail: message("step/read", { when: onHeap ? "restore" : lazily, isBlind }),
      };
    }
    case "write": {
      const [failure] = fates.flatMap((fate) => (fate.kind === "read" && fate.unwritable) || []);
      if (failure) {
        const detail = message("step/write-fails", { path: failure.path, migrates: false });
        return { status: "fails", detail, exception: failure.message };
      }
      return {
        status: "done",
        detail: message("step/written", { backend: onHeap ? "heap" : backend, migrates }),
      };
    }
  }
}
