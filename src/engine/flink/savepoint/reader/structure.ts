import { InputError } from "../../../format/diagnostic";
import type { SavepointOrigin } from "../../../format/inspection";
import { LIMITS } from "../../../format/limits";
import { FLINK_RELEASES, NEWEST_FLINK } from "../../../format/choices";
import type { RangedFile } from "../../../format/stored";
import { unlessThrown } from "../../../util/attempt";
import { groupBy } from "../../../util/group-by";
import { releaseNamed } from "../../releases";
import { schemaOf } from "../avro-snapshot";
import { ByteReader } from "../bytes/byte-io";
import {
  stateKey,
  type Gap,
  type SavedOperator,
  type SavedState,
  type Savepoint,
} from "../savepoint";
import { partsOf, producedClass, snapshotsWithin, type Snapshot } from "../snapshot";
import type { SavepointFolder } from "./folder";
import type { Handle } from "./handles";
import { readHeader, type Header } from "./header";
import { readMetadata, type Metadata, type OperatorEntry } from "./metadata";
import { blame, expectThat, rangeOf } from "./ranges";

/** One subtask's keyed state or operator state, with its header read. */
export interface StateFile {
  handle: Exclude<Handle, { kind: "changelog" }>;
  content: RangedFile;
  header: Header;
  /** Whether key groups are in the heap backend's own format, and not in the canonical one. */
  isHeap: boolean;
}

/** An operator of the structure, and where its records are. */
export interface StoredOperator {
  operator: SavedOperator & Pick<OperatorEntry, "id" | "maxParallelism">;
  files: StateFile[];
}

/** Reads `_metadata` and the header of each state file, and no record. Throws an `InputError`. */
export async function readStructure(
  folder: SavepointFolder,
): Promise<{ savepoint: Savepoint & { origin: SavepointOrigin }; stored: StoredOperator[] }> {
  const metadata = await readMetadata(folder);
  const stored: StoredOperator[] = [];
  for (const { handles, ...entry } of metadata.operators) {
    const files: StateFile[] = [];
    for (const handle of handles) files.push(...(await openStateFile(handle)));
    const key = files.find(({ header }) => header.key)?.header.key;
    const states = mergedStates(
      files.flatMap(({ header }) => header.states.map(({ state }) => state)),
    );
    const gaps = gapsOf(handles, files);
    const operator = { ...entry, key, states, gaps: gaps.length > 0 ? gaps : undefined };
    stored.push({ operator, files });
  }
  const files = stored.flatMap((each) => each.files);
  const savepoint = {
    origin: originOf(metadata, files),
    hasFlinkAvro: files.find(({ header }) => header.hasFlinkAvro !== undefined)?.header
      .hasFlinkAvro,
    operators: stored.map(({ operator }) => operator),
  };
  return { savepoint, stored };
}

/** Where each run of records starts, in their order. The header ends at the first. */
export function recordStarts(handle: StateFile["handle"]): number[] {
  if (handle.kind === "rocksdb") return [];
  const starts =
    handle.kind === "operator" ? handle.states.map(({ start }) => start ?? 0) : handle.offsets;
  return starts.filter((start) => start !== 0).toSorted((a, b) => a - b);
}

async function openStateFile(handle: Handle): Promise<StateFile[]> {
  if (handle.kind === "changelog" || !handle.stream.content) return [];
  const { content } = handle.stream;
  try {
    const starts = recordStarts(handle);
    const [end = content.size] = starts;
    expectThat(
      starts.every((start) => start > 0 && start <= content.size) && end <= LIMITS.recordsSize,
    );
    const scope = handle.kind === "operator" ? "operator" : "keyed";
    const header = readHeader(await content.read(0, end), scope, content.path);
    expectThat(snapshotsIn(header).every(isSound));
    return [{ handle, content, header, isHeap: await isHeapFormat(handle, content) }];
  } catch (error) {
    return blame(content, error);
  }
}

function snapshotsIn({ key, states }: Header): Snapshot[] {
  const outermost = [key, ...states.flatMap(({ state }) => [state.value, state.mapKey])];
  return outermost.flatMap((snapshot) => (snapshot ? snapshotsWithin(snapshot) : []));
}

function isSound(snapshot: Snapshot): boolean {
  return (
    snapshot.kind !== "avro" || unlessThrown(InputError, () => schemaOf(snapshot)) !== undefined
  );
}

/** Until Flink 1.15, RocksDB's full checkpoints had the same handle. Only the heap starts each group with its number. */
async function isHeapFormat(handle: StateFile["handle"], content: RangedFile): Promise<boolean> {
  if (handle.kind !== "key-groups" || handle.offsets.includes(0)) return false;
  // Group 0 starts with four zeros in either format.
  const index = Math.min(1, handle.offsets.length - 1);
  const start = handle.offsets[index] ?? 0;
  const number = new ByteReader(await rangeOf(content, start, start + 4).read(0, 4)).int32();
  return number === handle.firstGroup + index;
}

/** Each subtask lists the states that it has used, with the subclasses that it has met. */
function mergedStates(all: SavedState[]): SavedState[] {
  return [...groupBy(all, stateKey).values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const merged = structuredClone(first);
    for (const { value } of others) addSubclasses(merged.value, value);
    return merged;
  });
}

function addSubclasses(target: Snapshot, other: Snapshot): void {
  if (target.kind === "pojo" && other.kind === "pojo" && other.subclasses) {
    const known = new Set(target.subclasses?.map(producedClass));
    const more = other.subclasses.filter((subclass) => !known.has(producedClass(subclass)));
    target.subclasses = [...(target.subclasses ?? []), ...more];
  }
  const otherParts = partsOf(other);
  for (const [at, { snapshot }] of partsOf(target).entries()) {
    addSubclasses(snapshot, otherParts[at]?.snapshot ?? snapshot);
  }
}

function gapsOf(handles: Handle[], files: StateFile[]): Gap[] {
  const named = (states: NonNullable<Gap["states"]>): Gap["states"] =>
    states.map(({ name, kind }) => ({ name, kind }));
  const keyedStates = files
    .flatMap(({ header }) => (header.key ? header.states : []))
    .map(({ state }) => state);
  const knownKeyed = keyedStates.length > 0 ? named(mergedStates(keyedStates)) : undefined;
  const gaps = handles.flatMap((handle): Gap[] => {
    if (handle.kind === "changelog") return [{ cause: "changelog" }];
    const isWhole = handle.stream.content && (handle.kind !== "rocksdb" || handle.isWhole);
    if (isWhole) return [];
    return [
      {
        cause: "missing-file",
        states: handle.kind === "operator" ? named(handle.states) : knownKeyed,
      },
    ];
  });
  return [...new Map(gaps.map((gap) => [JSON.stringify(gap), gap])).values()];
}

function originOf({ version, type }: Metadata, files: StateFile[]): SavepointOrigin {
  // Operator state got its flag for compression, and so its version 6, with the second format.
  const operatorVersion = files.find(({ handle }) => handle.kind === "operator")?.header.version;
  const releases = FLINK_RELEASES.filter((name) => {
    const { metadataVersion, savepointFormat } = releaseNamed(name);
    const fitsOperators =
      operatorVersion === undefined || savepointFormat >= 2 === operatorVersion >= 6;
    return metadataVersion === version && fitsOperators;
  });
  const native = files.find(({ header, handle }) => header.key && handle.kind !== "canonical");
  return {
    type,
    flink: [releases[0] ?? NEWEST_FLINK, releases.at(-1) ?? NEWEST_FLINK],
    backend: native && (native.isHeap ? "heap" : "rocksdb"),
  };
}
