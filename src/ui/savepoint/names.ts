import type { InspectedOperator, InspectedState, StateKind } from "../../engine/format/inspection";
import type { JobIndex } from "../../store/results/job-index";

const STATE_CLASSES: Record<StateKind, string> = {
  value: "ValueState",
  list: "ListState",
  map: "MapState",
  reducing: "ReducingState",
  aggregating: "AggregatingState",
  timers: "Timers",
  "operator-list": "ListState",
  "union-list": "ListState",
  broadcast: "BroadcastState",
};

/** As the job's code declares it: `MapState<String, Order>`. */
export function signatureOf({ kind, type = "?", mapKey }: InspectedState): string {
  if (!kind) return type;
  if (kind === "timers") return STATE_CLASSES[kind];
  return `${STATE_CLASSES[kind]}<${mapKey ? `${mapKey}, ` : ""}${type}>`;
}

/** Before Flink 2.0 a savepoint has only ids, so the new job lends the names of those that it shares. */
export function operatorName({ name, uid, id = "" }: InspectedOperator, index?: JobIndex): string {
  const operators = index?.jobs.flatMap((job) => job.operators) ?? [];
  return name ?? uid ?? operators.find((each) => each.new?.id === id)?.label ?? id.slice(0, 8);
}

const UNITS = ["B", "kB", "MB", "GB", "TB"];

export function sizeText(bytes: number): string {
  let [size, power] = [bytes, 0];
  for (; size >= 999.5 && power < UNITS.length - 1; power++) size /= 1000;
  return `${size.toFixed(power > 0 && size < 9.95 ? 1 : 0)} ${UNITS[power]}`;
}
