// The header of a state file, as `KeyedBackendSerializationProxy`, `OperatorBackendSerializationProxy`
// and `StateMetaInfoSnapshotReadersWriters` read it.
import { refuse } from "../../../format/diagnostic";
import { ByteReader, intBytes } from "../bytes/byte-io";
import { UNREACHED, type Snapshot } from "../snapshot";
import { layoutOf, type MetaInfo, type StateLayout } from "./layout";
import { expectThat } from "./ranges";
import { SnapshotReader } from "./snapshots";
import { snapshotOf, type Written } from "./written";

const NEWEST_VERSION = 6;
const OLDEST_VERSION = { keyed: 6, operator: 5 };
const SNAPSHOT_PROXY_VERSION = 2;

function utfBytes(text: string): number[] {
  return [...intBytes(text.length, 2), ...new TextEncoder().encode(text)];
}

/** What can follow a state's name and backend type: its one option, or a timer's one serializer. */
const STATE_MARKS = [
  [...intBytes(1, 4), ...utfBytes("KEYED_STATE_TYPE")],
  [...intBytes(1, 4), ...utfBytes("OPERATOR_STATE_DISTRIBUTION_MODE")],
  [...intBytes(0, 4), ...intBytes(1, 4), ...utfBytes("VALUE_SERIALIZER")],
];
const SERIALIZER_MARKS = ["KEY", "USER_KEY", "NAMESPACE", "VALUE"].map((role) => [
  ...utfBytes(`${role}_SERIALIZER`),
  ...intBytes(SNAPSHOT_PROXY_VERSION, 4),
]);

export interface Header {
  version: number;
  isCompressed: boolean;
  hasFlinkAvro?: boolean;
  key?: Snapshot;
  /** A keyed state's records name it by its position here. */
  states: StateLayout[];
}

/** Throws `Misread`, or an `InputError` for a version that is not read. */
export function readHeader(data: Uint8Array, scope: "keyed" | "operator", file: string): Header {
  const bytes = new ByteReader(data);
  const version = bytes.int32();
  // Anything else is no version at all.
  expectThat(version > 0 && version < 100);
  if (version > NEWEST_VERSION) refuse(undefined, "savepoint/newer", { file, version });
  if (version < OLDEST_VERSION[scope]) refuse(undefined, "savepoint/older", { file, version });

  const header: Header = { version, isCompressed: version >= 6 && bytes.flag(), states: [] };
  const reader = new MetaInfoReader(bytes, new SnapshotReader(bytes, header));
  if (scope === "keyed") header.key = snapshotOf(reader.snapshot());
  // Operator state has its lists first, and then its broadcast maps.
  header.states = reader.states(scope === "keyed" ? 1 : 2).map(layoutOf);
  return header;
}

/**
 * A snapshot of an unknown class has no length, so Flink could not read on without that class. We
 * look for the words with which the next serializer or the next state starts.
 */
class MetaInfoReader {
  constructor(
    private readonly bytes: ByteReader,
    private readonly snapshots: SnapshotReader,
  ) {}

  snapshot(): Written {
    expectThat(this.bytes.int32() === SNAPSHOT_PROXY_VERSION);
    return this.snapshots.read();
  }

  /** The states of `groups` lists, each of which starts with its count. */
  states(groups: number): MetaInfo[] {
    const states: MetaInfo[] = [];
    for (let group = 0; group < groups; group++) {
      if (this.snapshots.isLost) {
        if (!this.findState()) break;
        this.bytes.position -= 2;
      }
      for (let left = this.bytes.uint16(); left > 0; left--) {
        if (this.snapshots.isLost) expectThat(this.findState());
        states.push(this.state());
      }
    }
    return states;
  }

  private state(): MetaInfo {
    const { bytes } = this;
    const [name, backendType] = [bytes.utf(), bytes.int32()];
    const options = new Map(bytes.repeat(bytes.int32(), () => [bytes.utf(), bytes.utf()] as const));
    const serializers = bytes.repeat(bytes.int32(), () => {
      if (this.snapshots.isLost) expectThat(this.find(SERIALIZER_MARKS));
      return [bytes.utf(), this.snapshot()] as const;
    });
    const byRole = new Map(serializers);
    return {
      name,
      backendType,
      options,
      serializer: (role) => byRole.get(`${role}_SERIALIZER`) ?? UNREACHED,
    };
  }

  /** Moves to the first of these marks that comes, if one does. */
  private find(marks: number[][]): boolean {
    const { bytes } = this;
    for (let at = bytes.position; at < bytes.data.length; at++) {
      if (!marks.some((mark) => mark.every((byte, index) => bytes.data[at + index] === byte)))
        continue;
      bytes.position = at;
      this.snapshots.isLost = false;
      return true;
    }
    return false;
  }

  /** Moves to the next state's name, which is known by its length: that must lead to the mark. */
  private findState(): boolean {
    const { bytes } = this;
    const lostAt = bytes.position;
    if (!this.find(STATE_MARKS)) return false;
    const nameEnd = bytes.position - 4;
    for (let start = nameEnd - 2; start >= lostAt; start--) {
      bytes.position = start;
      if (start + 2 + bytes.uint16() !== nameEnd) continue;
      bytes.position = start;
      return true;
    }
    return false;
  }
}
