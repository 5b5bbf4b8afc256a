import { groupBy } from "../../util/group-by";
import { stateKey, type SavedOperator, type SavedState, type Savepoint } from "./savepoint";
import { producedClass, snapshotsWithin, type Snapshot } from "./snapshot";

/** A state of a savepoint, with the id by which a user chooses it. */
export interface ListedState extends Pick<SavedState, "name" | "kind"> {
  id: string;
  operator: SavedOperator;
  /** Absent if the file with its header is missing. */
  saved?: SavedState;
}

/** The states that Flink's operators and connectors keep as plain bytes, numbers or Java objects. */
const BUILT_IN_NAMES = new Set([
  "SourceReaderState",
  "writer_raw_states",
  "streaming_committer_raw_states",
  "end_of_input_state",
  "merging-window-set",
  "nfaStateName",
  "sharedBuffer-entries-with-lockable-edges",
  "sharedBuffer-events-count",
  "from-elements-state",
  "stateful-sequence-source-state",
  "file-monitoring-state",
  "bucket-states",
  "max-part-counter",
]);

const CONNECTOR_PACKAGES =
  /^org\.apache\.flink\.(connectors?|cdc|streaming\.connectors|streaming\.api\.functions)\./;

/** Each state's id is its name, after its operator's uid or id where another state has that name too. */
export function listStates({ operators }: Savepoint): ListedState[] {
  const states = operators.flatMap((operator) => {
    const read = operator.states.map((saved) => ({ name: saved.name, kind: saved.kind, saved }));
    const named = (operator.gaps ?? []).flatMap((gap) => gap.states ?? []);
    const distinct = groupBy([...read, ...named], stateKey).values();
    return [...distinct].flatMap(([state]) => (state ? { ...state, operator } : []));
  });
  const byName = groupBy(states, ({ name }) => name);
  const taken = new Set<string>();
  return states.map((state, at) => {
    const { name, operator } = state;
    const isUnique = byName.get(name)?.length === 1;
    const wanted = isUnique ? name : `${operator.uid ?? operator.id?.slice(0, 8)}/${name}`;
    const id = taken.has(wanted) ? `${at}/${name}` : wanted;
    taken.add(id);
    return { ...state, id };
  });
}

/** Whether a restore needs an operator to give its state to, as `OperatorSubtaskState.hasState` decides. */
export function keepsState({ states, gaps, hasUnnamedState = false }: SavedOperator): boolean {
  return states.length > 0 || gaps !== undefined || hasUnnamedState;
}

/** Whether Flink or a connector keeps the state for itself, so that no class of the job's shapes it. */
export function isBuiltIn({
  name,
  kind,
  saved,
}: Pick<ListedState, "name" | "kind" | "saved">): boolean {
  if (kind === "timers" || BUILT_IN_NAMES.has(name)) return true;
  if (saved?.namespace === "global-window" && name === "count") return true;
  const classes = (saved ? snapshotsWithin(saved.value) : []).flatMap(ownClassOf);
  return classes.length > 0 && classes.every((className) => CONNECTOR_PACKAGES.test(className));
}

function ownClassOf(snapshot: Snapshot): string[] {
  if (snapshot.kind === "custom") return [snapshot.name];
  return ["pojo", "enum", "kryo", "avro"].includes(snapshot.kind) ? [producedClass(snapshot)] : [];
}

/** The serializers that a state has for the job's own types. */
export function snapshotsOf({ value, mapKey }: SavedState): Snapshot[] {
  return mapKey ? [value, mapKey] : [value];
}
