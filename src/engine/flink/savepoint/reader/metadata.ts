// The file `_metadata`, as `Checkpoints.loadCheckpointMetadata` and `MetadataV3Serializer` to `V6` read it.
import { latin1Text } from "../../../avro/values/text";
import { refuse } from "../../../format/diagnostic";
import type { SavepointOrigin } from "../../../format/inspection";
import { NEWEST_FLINK } from "../../../format/choices";
import { toHex } from "../../../util/bytes";
import { releaseNamed } from "../../releases";
import { OutOfBytes } from "../bytes/byte-io";
import type { SavedOperator } from "../savepoint";
import type { SavepointFolder } from "./folder";
import { HandleReader, type Handle } from "./handles";
import { blame, expectThat, FileCursor } from "./ranges";

const MAGIC = "4960672d";
const MASTER_STATE_MAGIC = 0xc96b1696 | 0;
const FIRST_VERSION = { read: 3, withProperties: 4, withUids: 5, withTypedChannels: 6 };
/** The types of the channel handles that stand for all of a subtask's channels. */
const MERGED_CHANNELS = [3, 4];

const JAVA_STREAM_START = "\xac\xed\0\x05";
/** The last thing in the properties is one of these constants, unless they are null. */
// oxlint-disable-next-line no-control-regex -- its length tells FORWARD from a cut FORWARD_BACKWARD
const PROPERTIES_END = /^....p|NONE|SUSPEND|TERMINATE|FORWARD_BACKWARD|NO_SHARING|\0\x07FORWARD/s;
const LONGEST_PROPERTIES = 4096;

export interface Metadata {
  version: number;
  type: SavepointOrigin["type"];
  operators: OperatorEntry[];
}

export interface OperatorEntry extends Omit<SavedOperator, "id" | "key" | "states" | "gaps"> {
  id: string;
  maxParallelism: number;
  /** Those of the managed state of all its subtasks. */
  handles: Handle[];
}

/** Throws an `InputError`. */
export async function readMetadata(folder: SavepointFolder): Promise<Metadata> {
  const file = folder.metadata;
  try {
    const input = new FileCursor(file);
    const version = await readVersion(input);
    const operators = await new MetadataReader(
      input,
      new HandleReader(input, folder),
      version,
    ).read();
    const hasProperties = version >= FIRST_VERSION.withProperties;
    return { version, operators, type: hasProperties ? await readType(input) : "savepoint" };
  } catch (error) {
    if (error instanceof OutOfBytes) refuse(undefined, "savepoint/cut", { file: file.path });
    return blame(file, error);
  }
}

async function readVersion(input: FileCursor): Promise<number> {
  const file = input.file.path;
  const magic = await input.parse((bytes) => toHex(bytes.take(4)));
  if (magic !== MAGIC) refuse(undefined, "savepoint/not-metadata", { file });
  const version = await input.parse((bytes) => bytes.int32());
  expectThat(version > 0);
  if (version < FIRST_VERSION.read) refuse(undefined, "savepoint/older", { file, version });
  if (version > releaseNamed(NEWEST_FLINK).metadataVersion) {
    refuse(undefined, "savepoint/newer", { file, version });
  }
  return version;
}

/** The file ends with a serialized Java object, which is only searched for names. */
async function readType(input: FileCursor): Promise<Metadata["type"]> {
  const properties = input.pass(Math.min(input.remaining, LONGEST_PROPERTIES));
  const text = latin1Text(await properties.read(0, properties.size));
  expectThat(JAVA_STREAM_START.startsWith(text.slice(0, JAVA_STREAM_START.length)));
  if (!PROPERTIES_END.test(text)) throw new OutOfBytes();
  return text.includes(".CheckpointType") ? "checkpoint" : "savepoint";
}

class MetadataReader {
  constructor(
    private readonly input: FileCursor,
    private readonly handles: HandleReader,
    private readonly version: number,
  ) {}

  async read(): Promise<OperatorEntry[]> {
    this.input.pass(8); // the checkpoint's id
    await this.handles.counted(async () => {
      expectThat((await this.int()) === MASTER_STATE_MAGIC);
      await this.handles.passCounted(1);
    });
    return this.handles.counted(() => this.operator());
  }

  private int(): Promise<number> {
    return this.input.parse((bytes) => bytes.int32());
  }

  private async operator(): Promise<OperatorEntry> {
    const sizeBefore = this.handles.totalSize;
    const hasUids = this.version >= FIRST_VERSION.withUids;
    const operator: OperatorEntry = await this.input.parse((bytes) => ({
      ...(hasUids && { name: bytes.utf() || undefined, uid: bytes.utf() || undefined }),
      id: toHex(bytes.take(16)),
      parallelism: bytes.int32(),
      maxParallelism: bytes.int32(),
      handles: [],
    }));
    const coordinatorState = await this.handles.stream();
    if (coordinatorState) operator.hasUnnamedState = true;
    // A negative count stands for an operator that has finished, and a negative index for a subtask.
    for (let left = await this.int(); left > 0; left--) {
      if ((await this.int()) >= 0) await this.addSubtask(operator);
    }
    return { ...operator, size: this.handles.totalSize - sizeBefore };
  }

  private async addSubtask(operator: OperatorEntry): Promise<void> {
    const { handles } = this;
    const managed = (await this.int()) === 0 ? undefined : await handles.operator();
    const raw = (await this.int()) === 0 ? undefined : await handles.operator();
    operator.handles.push(...(managed ? [managed] : []), ...(await handles.keyed()));
    const rawKeyed = await handles.keyed();
    const inputs = await handles.counted(() => this.passChannel());
    const outputs = await handles.counted(() => this.passChannel());
    if (inputs.length + outputs.length > 0) operator.hasInFlightData = true;
    if (raw || rawKeyed.length > 0 || operator.hasInFlightData) operator.hasUnnamedState = true;
  }

  /** The records that were in flight at an unaligned checkpoint, as `ChannelStateHandleSerializer` has them. */
  private async passChannel(): Promise<void> {
    const { input, handles } = this;
    const isTyped = this.version >= FIRST_VERSION.withTypedChannels;
    if (isTyped && MERGED_CHANNELS.includes(await input.parse((bytes) => bytes.byte()))) {
      input.pass(12); // the subtask, and a size
      await handles.stream();
      await handles.passCounted(1);
    } else {
      input.pass(12); // the subtask and its channel
      await handles.passCounted(8);
      input.pass(8); // a size
      await handles.stream();
    }
  }
}
