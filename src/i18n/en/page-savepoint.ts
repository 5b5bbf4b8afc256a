import type { Namespace, SavepointOrigin } from "../../engine/format/inspection";
import { count } from "./words";

const namespaces: Record<Namespace, string> = {
  "time-window": "by time",
  "global-window": "global",
  other: "custom",
};

export const savepoint = {
  title: "Savepoint",
  open: "Open a savepoint…",
  openHint: "Its folder. It is read here, and nothing is uploaded.",
  remove: "Remove the savepoint",
  source: "Source",
  sourceHint: "The old source, in the place of the savepoint’s operators",
  operators: "Operators and states",
  summary: (operators: number, size: string): string => `${count(operators, "operator")} · ${size}`,
  uid: (uid: string): string => `uid ${uid}`,
  builtIn: (states: number): string => `${states} of Flink’s own`,
  stateless: (operators: number): string => `${operators} without state`,
  noStates: "No operator has a named state.",
  facts: {
    key: "Key",
    window: "Windows",
    ttl: "TTL",
    serializer: "Serializer",
    parallelism: "Parallelism",
  },
  operatorState: "none: operator state",
  namespaces,
  on: "on",
  parallelism: (actual?: number, most?: number): string =>
    actual === undefined || most === undefined ? "" : `${actual}, at most ${most}`,
  classesOf: (state: string): string => `The classes of ${state}, drafted from the savepoint`,
  noClass: {
    builtIn: "Flink or a connector keeps this state for itself.",
    unread: "Its type is in a file that is missing, or is not read.",
    plain: "The savepoint describes no class of the job’s for this state.",
  },
  partial: "Its keyed states are in a file that is missing, or is not read",
  holds: (
    type: SavepointOrigin["type"],
    operators: number,
    states: number,
    isPartial: boolean,
  ): string =>
    `This ${type} has ${count(operators, "operator")} and ${isPartial ? "at least " : ""}${count(states, "state")} of the job’s own`,
  next: "Paste or drop your job or its classes on New, to see whether it restores.",
  draft: "Draft New’s classes",
  unreadable: "This savepoint’s structure could not be read. Drop the savepoint again.",
  recordsOf: (state: string): string => `Records of “${state}”`,
  stored: (records: number, isWhole: boolean): string =>
    `${isWhole ? "" : "first "}${records.toLocaleString("en")} from the savepoint`,
  structureOnly:
    "Links, drafts and saved files hold a savepoint’s structure alone. Drop the savepoint on Old to see its records.",
  empty: "This state is empty.",
  place: {
    key: "Key",
    mapKey: "Map key",
    window: "Window",
    ttlStamp: "TTL started",
    timestamp: "Time",
  },
  value: "Value",
  share: {
    title: "With production data",
    link: "Copy link with records",
    download: "Save as a .json file with records",
    hint: (records: number, state: string): string =>
      `Whoever gets it can read ${count(records, "value")} of “${state}”.`,
  },
};
