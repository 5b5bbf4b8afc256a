import type { Namespace, SavedState, StateKind } from "../savepoint";
import { UNREACHED } from "../snapshot";
import { expectThat } from "./ranges";
import { partsIfNamed, snapshotOf, type Written } from "./written";

/** As Flink's `StateMetaInfoSnapshot`. */
export interface MetaInfo {
  name: string;
  /** The ordinal of its `BackendStateType`. */
  backendType: number;
  options: Map<string, string>;
  serializer(role: "KEY" | "USER_KEY" | "NAMESPACE" | "VALUE"): Written;
}

/** A serializer that Flink puts around the job's values, by the name of its snapshot. */
export type Envelope = "Ttl" | "List" | "StreamElement" | "BufferEntry" | "LockableType" | "Union";

/** A state, with what it takes to get at the values in its bytes. */
export interface StateLayout {
  state: SavedState;
  /** Outermost first, within a list's element or a map's value. */
  envelopes: Envelope[];
  /** A map's key as it was written, even where it is Flink's own and `state` has none. */
  mapKey?: SavedState["mapKey"];
}

const BACKEND_TYPES = { operator: 1, broadcast: 2, timers: 3 };
const KEYED_KINDS = new Map<string | undefined, StateKind>([
  ["VALUE", "value"],
  ["LIST", "list"],
  ["MAP", "map"],
  ["REDUCING", "reducing"],
  ["AGGREGATING", "aggregating"],
  // A descriptor from before Flink 1.2 did not tell its type.
  ["UNKNOWN", "value"],
]);

/** The maps in which CEP keeps the job's events. */
const CEP_EVENTS = ["sharedBuffer-events", "eventQueuesStateName"];
const WRAPPERS: { [Name in Envelope]?: string } = {
  StreamElement: "StreamElement",
  BufferEntry: "BufferEntry",
  Union: "TaggedUnion",
};

/** Takes the job's own serializers out of those that Flink has put around them. Throws `Misread`. */
export function layoutOf(info: MetaInfo): StateLayout {
  const { name } = info;
  const kind = kindOf(info);
  if (kind === "timers") {
    const [key = UNREACHED, scope = UNREACHED] = partsIfNamed(info.serializer("VALUE"), "Timer");
    const state = { name, kind, ttl: false, value: snapshotOf(key), namespace: namespaceOf(scope) };
    return { state, envelopes: [] };
  }

  const { mapKey: writtenKey, value: wrapped } = contentOf(kind, info);
  const isCep = kind === "map" && CEP_EVENTS.includes(name);
  const { envelopes, value } = unwrap(wrapped, isCep);
  const snapshot = snapshotOf(value);
  const mapKey = writtenKey && snapshotOf(writtenKey);
  const isJava = snapshot.kind === "custom" && snapshot.name.endsWith("$JavaSerializerSnapshot");
  const [wrapper] = [
    isCep && "CEP",
    isJava && "JavaSerializer",
    ...envelopes.map((each) => WRAPPERS[each]),
  ].filter((each) => typeof each === "string");
  const isKeyed = info.options.has("KEYED_STATE_TYPE");
  const state: SavedState = {
    name,
    kind,
    ttl: envelopes.includes("Ttl"),
    value: snapshot,
    mapKey: wrapper === "CEP" || wrapper === "BufferEntry" ? undefined : mapKey,
    wrapper,
    namespace: isKeyed ? namespaceOf(info.serializer("NAMESPACE")) : undefined,
  };
  return { state, envelopes, mapKey };
}

function kindOf({ backendType, options }: MetaInfo): StateKind {
  if (backendType === BACKEND_TYPES.timers) return "timers";
  if (backendType === BACKEND_TYPES.broadcast) return "broadcast";
  if (backendType === BACKEND_TYPES.operator) {
    return options.get("OPERATOR_STATE_DISTRIBUTION_MODE") === "UNION"
      ? "union-list"
      : "operator-list";
  }
  const kind = KEYED_KINDS.get(options.get("KEYED_STATE_TYPE"));
  expectThat(kind !== undefined);
  return kind;
}

/** The asynchronous state API writes a list's element and a map's key and value without the container. */
function contentOf(kind: StateKind, info: MetaInfo): { mapKey?: Written; value: Written } {
  const value = info.serializer("VALUE");
  if (kind === "broadcast") return { mapKey: info.serializer("KEY"), value };
  const [container = value] = partsIfNamed(value, "TtlAware");
  if (kind === "list") return { value: partsIfNamed(container, "List")[0] ?? value };
  if (kind !== "map") return { value };
  const [mapKey = info.serializer("USER_KEY"), mapValue = value] = partsIfNamed(container, "Map");
  return { mapKey, value: mapValue };
}

function unwrap(written: Written, isCep: boolean): { envelopes: Envelope[]; value: Written } {
  const inside = (envelopes: Envelope[], part: Written | undefined): ReturnType<typeof unwrap> => {
    const inner = unwrap(part ?? UNREACHED, false);
    return { envelopes: [...envelopes, ...inner.envelopes], value: inner.value };
  };
  if (written.kind !== "composite") return { envelopes: [], value: written };
  const [first, second] = written.nested;
  switch (written.name) {
    case "TtlAware":
      return unwrap(first ?? UNREACHED, isCep);
    case "Ttl":
      return inside(["Ttl"], second);
    case "StreamElement":
    case "BufferEntry":
    case "LockableType":
      return inside([written.name], first);
    case "Union":
      return { envelopes: ["Union"], value: written };
    default: {
      // An interval join and CEP keep a list of events for each time.
      const holdsEvents = isCep || (first?.kind === "composite" && first.name === "BufferEntry");
      return written.name === "List" && holdsEvents
        ? inside(["List"], first)
        : { envelopes: [], value: written };
    }
  }
}

function namespaceOf(written: Written): Namespace | undefined {
  const name = written.kind === "custom" ? written.name : "";
  if (name.endsWith("$VoidNamespaceSerializerSnapshot")) return undefined;
  if (name.endsWith("$TimeWindowSerializerSnapshot")) return "time-window";
  return name.endsWith("$GlobalWindowSerializerSnapshot") ? "global-window" : "other";
}
