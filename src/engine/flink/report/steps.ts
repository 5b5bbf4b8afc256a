import { message, type Message } from "../../format/message";
import type { Risk } from "../../format/risk";
import type { RestoreStep, StepId } from "../../format/state-report";
import { shortTypeText } from "../../jvm/types";
import { firstUnwritable } from "../restore/fate";
import type { Restore } from "../restore/restore";
import { stepOrder, type Stop } from "../restore/stop";
import { serializerName } from "../savepoint/serializer-name";
import { livesOnHeap, type Setting } from "../savepoint/setting";
import type { DeclaredState } from "../source/declared-state";
import { planInUse } from "./avro-rows";
import type { Comparison } from "./comparison";

type StepResult = Omit<RestoreStep, "id">;

/** What Flink does, in order, up to where it stops. `isBlind`: its check cannot see all that changed. */
export function restoreSteps(
  comparison: Comparison,
  outcome: Restore,
  isBlind: boolean,
  risk: Risk,
): RestoreStep[] {
  const { change } = comparison;
  const { stop, compatibility } = outcome;
  const result = compatibility === "incompatible" ? "migrated" : compatibility;
  const passed: Record<StepId, StepResult> = {
    savepoint: savepointStep(change.old),
    load: { status: "done", detail: message("step/loaded", { release: change.new.release.name }) },
    compare: passedStep(message("step/compared", { result, isBlind }), isBlind),
    read: readStep(change, outcome, isBlind || risk === "unknown"),
    write: writeStep(comparison, outcome),
  };
  const order = stepOrder(change);
  const end = stop ? order.indexOf(stop.step) : order.length;
  return order.map((id, index) => {
    if (stop && index === end)
      return { id, status: "fails", detail: stopDetail(stop, change), exception: stop.exception };
    if (index > end) return { id, status: "not-reached", detail: message("step/not-reached", {}) };
    return { id, ...passed[id] };
  });
}

export function savepointStep({ root, snapshot, release }: DeclaredState): RestoreStep {
  const type = shortTypeText(root.serializer.type);
  const params = { release: release.name, type, serializer: serializerName(snapshot) };
  return { id: "savepoint", status: "done", detail: message("step/savepoint", params) };
}

function stopDetail(stop: Stop, setting: Setting): Message {
  switch (stop.reason) {
    case "key-type":
      return message("step/job-not-built", {});
    case "format":
      return message("step/format-unreadable", { release: setting.new.release.name });
    case "class":
    case "avro-registration":
      return message("step/load-fails", { name: stop.name });
    case "underivable":
      return message("step/no-new-serializer", {});
    case "value":
      return stop.step === "read"
        ? message("step/read-fails", { path: stop.path, stopsJob: true })
        : message("step/write-fails", { path: stop.path, migrates: !livesOnHeap(setting) });
    default:
      return message("step/compare-fails", { reason: stop.reason });
  }
}

function passedStep(detail: Message, isBlind: boolean): StepResult {
  return { status: isBlind ? "uncertain" : "done", detail };
}

function readStep(setting: Setting, outcome: Restore, isBlind: boolean): StepResult {
  const lazy = [...outcome.fates.values()].find((fate) => fate.kind === "fails" && !fate.stopsJob);
  if (lazy?.kind === "fails") {
    const detail = message("step/read-fails", { path: lazy.failure.path, stopsJob: false });
    return { status: "uncertain", detail, exception: lazy.failure.message };
  }
  const inRocksDb = outcome.compatibility === "migrated" ? "migration" : "access";
  const when = livesOnHeap(setting) ? "restore" : inRocksDb;
  return passedStep(message("step/read", { when, isBlind }), isBlind);
}

function writeStep({ change, tree: { root } }: Comparison, outcome: Restore): StepResult {
  const failure = firstUnwritable(outcome.fates.values());
  if (failure) {
    const detail = message("step/write-fails", { path: failure.path, migrates: false });
    return { status: "fails", detail, exception: failure.message };
  }
  const detail = message("step/written", {
    backend: livesOnHeap(change) ? "heap" : change.backend,
    migrates: outcome.compatibility === "migrated",
    isByPosition: root.kind === "avro" && planInUse(root) ? true : undefined,
  });
  return { status: "done", detail };
}
