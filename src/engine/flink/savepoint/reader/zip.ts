// Zip libraries unpack an entry whole, and a savepoint's may be of any size. So this reads the
// archive's directory itself, and inflates no further into an entry than it is asked to.
import { Inflate } from "fflate";
import { refuse } from "../../../format/diagnostic";
import { LIMITS } from "../../../format/limits";
import type { RangedFile } from "../../../format/stored";
import { joinBytes } from "../../../util/byte-stream";
import { ByteReader } from "../bytes/byte-io";
import { blame, expectThat, rangeOf } from "./ranges";

const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, end64Locator: 0x07064b50 };
const METHODS = { stored: 0, deflated: 8 };
const END_SIZE = 22;
const END64_LOCATOR_SIZE = 20;
const LOCAL_HEADER_SIZE = 30;
/** A field that holds this has its true value in the entry's Zip64 extra. */
const IN_ZIP64 = 0xffffffff;
/** Deflate packs up to a thousandfold, so this much unpacks to 16 MB at most. */
const INFLATE_STEP = 16 * 1024;

/** The files in a zip archive. Throws an `InputError`. */
export async function filesInZip(zip: RangedFile): Promise<RangedFile[]> {
  try {
    const directory = await readWhole(await directoryOf(zip));
    const files: RangedFile[] = [];
    while (directory.remaining > 0) files.push(readEntry(directory, zip));
    return files.filter(({ path }) => !path.endsWith("/"));
  } catch (error) {
    return blame(zip, error);
  }
}

async function readWhole(file: RangedFile): Promise<ByteReader> {
  expectThat(file.size <= LIMITS.recordsSize);
  return new ByteReader(await file.read(0, file.size));
}

/** Little-endian, as all of a zip's numbers are. */
function numbers<const Sizes extends number[]>(
  bytes: ByteReader,
  ...sizes: Sizes
): { [At in keyof Sizes]: number } {
  const read = (size: number): number =>
    bytes.take(size).reduceRight((sum, byte) => sum * 256 + byte, 0);
  return sizes.map(read) as { [At in keyof Sizes]: number };
}

async function directoryOf(zip: RangedFile): Promise<RangedFile> {
  // A comment of up to 64 kB may follow the end record.
  const tailSize = END64_LOCATOR_SIZE + END_SIZE + 0xffff;
  const tail = await readWhole(rangeOf(zip, Math.max(0, zip.size - tailSize), zip.size));
  const hasAt = (position: number, signature: number): boolean => {
    tail.position = position;
    return position >= 0 && numbers(tail, 4)[0] === signature;
  };
  let end = tail.data.length - END_SIZE;
  while (end >= 0 && !hasAt(end, SIGNATURES.end)) end--;
  if (end < 0) refuse(undefined, "savepoint/cut", { file: zip.path });

  let [, size, start] = numbers(tail, 8, 4, 4);
  if (hasAt(end - END64_LOCATOR_SIZE, SIGNATURES.end64Locator)) {
    const [, end64] = numbers(tail, 4, 8);
    [size, start] = numbers(await readWhole(rangeOf(zip, end64 + 40, end64 + 56)), 8, 8);
  }
  return rangeOf(zip, start, start + size);
}

function readEntry(bytes: ByteReader, zip: RangedFile): RangedFile {
  const [signature, , flags, method] = numbers(bytes, 4, 4, 2, 2, 8);
  expectThat(signature === SIGNATURES.entry);
  const [shortPacked, shortSize, nameSize, extraSize, commentSize] = numbers(bytes, 4, 4, 2, 2, 2);
  const [, shortStart] = numbers(bytes, 8, 4);
  const path = new TextDecoder().decode(bytes.take(nameSize)).replaceAll("\\", "/");
  const zip64 = zip64Extra(new ByteReader(bytes.take(extraSize)));
  bytes.take(commentSize);
  const widened = (value: number): number => (value === IN_ZIP64 ? numbers(zip64, 8)[0] : value);
  const [size, packedSize, start] = [widened(shortSize), widened(shortPacked), widened(shortStart)];

  async function open(): Promise<Pick<RangedFile, "read">> {
    const isEncrypted = (flags & 1) !== 0;
    if (isEncrypted || !Object.values(METHODS).includes(method)) {
      refuse(undefined, "savepoint/zip-method", { file: zip.path });
    }
    const header = await readWhole(rangeOf(zip, start, start + LOCAL_HEADER_SIZE));
    const [, localNameSize, localExtraSize] = numbers(header, 26, 2, 2);
    const dataStart = start + LOCAL_HEADER_SIZE + localNameSize + localExtraSize;
    const packed = rangeOf(zip, dataStart, dataStart + packedSize);
    return method === METHODS.stored ? rangeOf(packed, 0, size) : new Inflating(packed);
  }
  let content: ReturnType<typeof open> | undefined;
  const read: RangedFile["read"] = (from, to) =>
    (content ??= open()).then((it) => it.read(from, to)).catch((error) => blame(zip, error));
  return { path, size, read };
}

function zip64Extra(extras: ByteReader): ByteReader {
  while (extras.remaining >= 4) {
    const [id, size] = numbers(extras, 2, 2);
    const content = extras.take(Math.min(size, extras.remaining));
    if (id === 1) return new ByteReader(content);
  }
  return extras;
}

/** A deflated entry. Reading on is cheap, while reading back starts again from its first byte. */
class Inflating {
  private inflater = this.newInflater();
  private packedPosition = 0;
  /** What has been inflated, from the start of the last read on. */
  private held: Uint8Array[] = [];
  private heldStart = 0;
  private heldEnd = 0;
  private lastRead: Promise<unknown> = Promise.resolve();

  constructor(private readonly packed: RangedFile) {}

  read(start: number, end: number): Promise<Uint8Array> {
    const bytes = this.lastRead.then(() => this.readInTurn(start, end));
    this.lastRead = bytes.catch(() => this.restart());
    return bytes;
  }

  private async readInTurn(start: number, end: number): Promise<Uint8Array> {
    if (start < this.heldStart) this.restart();
    while (this.heldEnd < end) {
      if (this.heldEnd <= start) [this.held, this.heldStart] = [[], this.heldEnd];
      await this.inflateMore();
    }
    const bytes = joinBytes(this.held).subarray(start - this.heldStart);
    [this.held, this.heldStart] = [[bytes], start];
    return bytes.subarray(0, end - start);
  }

  private async inflateMore(): Promise<void> {
    const { packed, packedPosition: start } = this;
    expectThat(start < packed.size);
    this.packedPosition = Math.min(start + INFLATE_STEP, packed.size);
    const bytes = await packed.read(start, this.packedPosition);
    try {
      this.inflater.push(bytes, this.packedPosition === packed.size);
    } catch {
      expectThat(false);
    }
  }

  private restart(): void {
    this.inflater = this.newInflater();
    [this.packedPosition, this.held, this.heldStart, this.heldEnd] = [0, [], 0, 0];
  }

  private newInflater(): Inflate {
    return new Inflate((chunk) => {
      this.held.push(chunk);
      this.heldEnd += chunk.length;
    });
  }
}
