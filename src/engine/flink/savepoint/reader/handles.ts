// The state handles in `_metadata`, as `MetadataV2V3SerializerBase` reads them.
import type { RangedFile } from "../../../format/stored";
import type { ByteReader } from "../bytes/byte-io";
import type { SavedState, StateKind } from "../savepoint";
import type { SavepointFolder } from "./folder";
import { expectThat, type FileCursor } from "./ranges";

/** The first byte of each handle. Some types have a second version, with more fields. */
const TYPE = {
  none: 0,
  inline: 1,
  file: 2,
  keyGroups: 3,
  operator: 4,
  incremental: 5,
  relativeFile: 6,
  canonical: 7,
  changelog: 8,
  inlineChanges: 9,
  fileChanges: 10,
  incremental2: 11,
  keyGroups2: 12,
  fileChanges2: 13,
  changelog2: 14,
  segment: 15,
  emptySegment: 16,
  segmentOperator: 17,
};

/** By the ordinal of `OperatorStateHandle.Mode`. */
const OPERATOR_KINDS: StateKind[] = ["operator-list", "union-list", "broadcast"];
const MOST_KEY_GROUPS = 32_768;

/** As `StreamStateHandle`: some bytes, in `_metadata` itself or in another file. */
export interface Stream {
  size: number;
  /** Absent if its file is missing. */
  content?: RangedFile;
}

export interface OperatorHandle {
  kind: "operator";
  stream: Stream;
  /** `start` is the offset of the first of its `count` elements. A broadcast map is one element. */
  states: (Pick<SavedState, "name" | "kind"> & { count: number; start?: number })[];
}

export type KeyedHandle =
  /** `offsets` has one for each key group. It is 0 for a group that nothing was written for. */
  | { kind: "canonical" | "key-groups"; stream: Stream; firstGroup: number; offsets: number[] }
  /** The stream is the header alone, and the records are in RocksDB's own files. */
  | { kind: "rocksdb"; stream: Stream; isWhole: boolean }
  /** Changes since the last materialization. */
  | { kind: "changelog" };

export type Handle = OperatorHandle | KeyedHandle;

/** Reads handles one after another. Throws `Misread`. */
export class HandleReader {
  /** The bytes of all the streams so far. */
  totalSize = 0;

  constructor(
    private readonly input: FileCursor,
    private readonly folder: SavepointFolder,
  ) {}

  /** Reads a count, and that many things. */
  async counted<Item>(read: () => Promise<Item>): Promise<Item[]> {
    const count = await this.input.parse((bytes) => bytes.int32());
    expectThat(count >= 0);
    const items: Item[] = [];
    while (items.length < count) items.push(await read());
    return items;
  }

  /** Passes over a count, and that many things of one size. */
  async passCounted(itemSize: number): Promise<RangedFile> {
    return this.input.pass(itemSize * (await this.input.parse((bytes) => bytes.int32())));
  }

  async stream(): Promise<Stream | undefined> {
    const type = await this.type();
    if (type === TYPE.none) return undefined;
    if (type === TYPE.keyGroups) await this.keyGroups();
    return type === TYPE.keyGroups ? this.plainStream(await this.type()) : this.plainStream(type);
  }

  async operator(): Promise<OperatorHandle | undefined> {
    const type = await this.type();
    if (type === TYPE.none) return undefined;
    expectThat(type === TYPE.operator || type === TYPE.segmentOperator);
    const states = await this.counted(() => this.operatorState());
    if (type === TYPE.segmentOperator) {
      await this.passTexts(2); // the folders of merged files
      this.input.pass(1); // whether it is empty, which its states tell as well
    }
    const stream = await this.stream();
    return stream && states.length > 0 ? { kind: "operator", stream, states } : undefined;
  }

  /** A changelog's handle holds several others. */
  async keyed(isInChangelog = false): Promise<KeyedHandle[]> {
    const type = await this.type();
    switch (type) {
      case TYPE.none:
        return [];
      case TYPE.canonical:
      case TYPE.keyGroups:
      case TYPE.keyGroups2: {
        const groups = await this.keyGroups();
        const stream = await this.plainStream(await this.type());
        if (type === TYPE.keyGroups2) await this.passTexts(1);
        return [{ kind: type === TYPE.canonical ? "canonical" : "key-groups", stream, ...groups }];
      }
      case TYPE.incremental:
      case TYPE.incremental2:
        return [await this.incremental(type === TYPE.incremental2)];
      case TYPE.changelog:
      case TYPE.changelog2:
        expectThat(!isInChangelog);
        return this.changelog(type === TYPE.changelog2);
      default:
        await this.passChanges(type);
        return [{ kind: "changelog" }];
    }
  }

  private type(): Promise<number> {
    return this.input.parse((bytes) => bytes.byte());
  }

  private async passTexts(count: number): Promise<void> {
    await this.input.parse((bytes) => bytes.repeat(count, () => bytes.take(bytes.uint16())));
  }

  private async plainStream(type: number): Promise<Stream> {
    if (type === TYPE.emptySegment) return { size: 0, content: this.input.pass(0) };
    if (type === TYPE.inline) {
      await this.passTexts(1);
      const content = await this.passCounted(1);
      this.totalSize += content.size;
      return { size: content.size, content };
    }
    const { path, start = 0, size } = await this.input.parse((bytes) => fileRange(type, bytes));
    expectThat(start >= 0 && size >= 0);
    this.totalSize += size;
    return { size, content: this.folder.find(path, start, size) };
  }

  private keyGroups(): Promise<{ firstGroup: number; offsets: number[] }> {
    return this.input.parse((bytes) => {
      const [firstGroup, count] = [bytes.int32(), bytes.int32()];
      expectThat(count <= MOST_KEY_GROUPS);
      return { firstGroup, offsets: bytes.repeat(count, () => bytes.offset()) };
    });
  }

  private async operatorState(): Promise<OperatorHandle["states"][number]> {
    const { name, kind, count, start } = await this.input.parse((bytes) => {
      const state = { name: bytes.utf(), kind: OPERATOR_KINDS[bytes.byte()], count: bytes.int32() };
      return { ...state, start: state.count > 0 ? bytes.offset() : undefined };
    });
    expectThat(kind !== undefined && count >= 0);
    // Each element follows the one before, so only the first offset is needed.
    this.input.pass(8 * Math.max(0, count - 1));
    return { name, kind, count, start };
  }

  private async incremental(isVersion2: boolean): Promise<KeyedHandle> {
    this.input.pass(8); // the checkpoint's id
    await this.passTexts(1); // the backend's id
    this.input.pass(isVersion2 ? 16 : 8); // the range of key groups, and a size
    const stream = await this.plainStream(await this.type());
    const namedFile = (): Promise<Stream | undefined> =>
      this.passTexts(1).then(() => this.stream());
    const files = [...(await this.counted(namedFile)), ...(await this.counted(namedFile))];
    if (isVersion2) await this.passTexts(1);
    return { kind: "rocksdb", stream, isWhole: files.every((file) => !file || file.content) };
  }

  private async changelog(isVersion2: boolean): Promise<KeyedHandle[]> {
    this.input.pass(16); // the range of key groups, and a size
    const materialized = await this.counted(() => this.keyed(true));
    const changes = await this.counted(() => this.keyed(true));
    this.input.pass(isVersion2 ? 16 : 8); // ids
    await this.passTexts(1);
    return [...materialized, ...changes].flat();
  }

  private async passChanges(type: number): Promise<void> {
    const { input } = this;
    if (type === TYPE.inlineChanges) {
      input.pass(24); // the ranges of key groups and of sequence numbers
      await this.counted(() => {
        input.pass(4); // its key group
        return this.passCounted(1);
      });
      return this.passTexts(1);
    }
    expectThat(type === TYPE.fileChanges || type === TYPE.fileChanges2);
    input.pass(8); // the range of key groups
    await this.counted(() => {
      input.pass(8); // its offset
      return this.stream();
    });
    input.pass(16); // two sizes
    return this.passTexts(type === TYPE.fileChanges2 ? 2 : 1);
  }
}

function fileRange(
  type: number,
  bytes: ByteReader,
): { path: string; start?: number; size: number } {
  if (type === TYPE.file) return { size: bytes.offset(), path: bytes.utf() };
  if (type === TYPE.relativeFile) return { path: bytes.utf(), size: bytes.offset() };
  expectThat(type === TYPE.segment);
  const [start, size] = [bytes.offset(), bytes.offset()];
  bytes.int32(); // whether checkpoints share it
  const path = bytes.utf();
  bytes.utf(); // its own id
  return { path, start, size };
}
