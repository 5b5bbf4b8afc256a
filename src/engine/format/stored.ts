// What goes into the savepoint reader, and the records that come out. None of it is ever part of a
// scenario, so no link, draft or saved file can hold a stored value by accident.
import type { Json } from "../util/json";

/** A file of which any range can be read, so that none has to be loaded whole. */
export interface RangedFile {
  /** With `/` between folders. Messages call the file by it. */
  path: string;
  size: number;
  /** The bytes from `start` up to `end`, both within the file. */
  read(start: number, end: number): Promise<Uint8Array>;
}

/** A browser's `File`, or any other blob. */
export function rangedBlob(path: string, blob: Blob): RangedFile {
  const read = async (start: number, end: number): Promise<Uint8Array> =>
    new Uint8Array(await blob.slice(start, end).arrayBuffer());
  return { path, size: blob.size, read };
}

/** Whether this is the file that makes its folder a savepoint or a checkpoint. */
export function isMetadataPath(path: string): boolean {
  return /(^|\/)_metadata$/.test(path);
}

/** Where in its state a value was found. Times are milliseconds since 1970. */
export interface StoredPlace {
  /** The stream's key. Absent in operator state, and where its serializer cannot be read. */
  key?: Json;
  window?: { start: Json; end: Json } | "global";
  mapKey?: Json;
  /** When its time to live last started. */
  ttlStamp?: Json;
  /** Of a timer, or of an element that waits in one of Flink's operators. */
  timestamp?: Json;
}

export interface StoredRecord extends StoredPlace {
  /** One line of JSON, as a scenario's `records` has it. A timer has none. */
  text?: string;
}

/** Why some of a state's records, or all, were not read. */
export type UnreadReason =
  /** They are in RocksDB's own files, or in a changelog. */
  | "native"
  | "missing-file"
  | "kryo"
  | "custom"
  /** They hold an object of a subclass, whose fields the savepoint does not list. */
  | "subclass"
  /** In the heap's own format, they come after a value of another state that is not read. */
  | "hidden"
  /** Their bytes do not fit the state's own snapshot. */
  | "misfit";

export interface Unread {
  reason: UnreadReason;
  /** The class under Kryo, the custom snapshot's, or the subclass. */
  className?: string;
}

/** The first records of one state. */
export interface StateSample {
  /** The state's `id` in the savepoint's inspection. */
  state: string;
  /** At most `LIMITS.viewedRecords`. */
  records: StoredRecord[];
  /** Whether these are all that the state has. */
  isWhole: boolean;
  /** The bytes of all its records before compression, if the reading came past them all. */
  size?: number;
  unread: Unread[];
}
