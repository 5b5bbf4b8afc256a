import { refuse } from "../../../format/diagnostic";
import { LIMITS, megabytes } from "../../../format/limits";
import type { RangedFile } from "../../../format/stored";
import { joinBytes } from "../../../util/byte-stream";
import { ByteReader, Misread, OutOfBytes } from "../bytes/byte-io";

const CHUNK_SIZE = 256 * 1024;

/** Throws `Misread` unless a length, a count or a mark is as the format has it. */
export function expectThat(isSound: boolean): asserts isSound {
  if (!isSound) throw new Misread("java.io.IOException");
}

/** Throws the `InputError` that names the file, if the error is one about its bytes. */
export function blame(file: RangedFile, error: unknown): never {
  if (error instanceof Misread) refuse(undefined, "savepoint/damaged", { file: file.path });
  throw error;
}

/** A part of a file, as a file of its own. */
export function rangeOf(file: RangedFile, start: number, end: number): RangedFile {
  expectThat(0 <= start && start <= end && end <= file.size);
  return {
    path: file.path,
    size: end - start,
    read: (from, to) => file.read(start + from, start + to),
  };
}

export async function* chunksOf(file: RangedFile): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < file.size; at += CHUNK_SIZE) {
    yield await file.read(at, Math.min(at + CHUNK_SIZE, file.size));
  }
}

/**
 * Parses one item after another, and gives those of each chunk together. An item that runs past its
 * chunk is parsed again with more bytes, so `next` must change nothing before it has read them all.
 * It returns nothing at the end. Throws `Misread`.
 */
export async function* parseEach<Item>(
  chunks: AsyncIterable<Uint8Array>,
  path: string,
  next: (bytes: ByteReader) => Item | undefined,
): AsyncGenerator<Item[]> {
  let held: Uint8Array[] = [];
  let [heldSize, wantedSize] = [0, 0];
  for await (const chunk of thenEnd(chunks)) {
    if (chunk) held.push(chunk);
    heldSize += chunk?.length ?? 0;
    if (chunk && heldSize < wantedSize) continue;

    const { items, rest } = parseHeld(joinBytes(held), next);
    yield items;
    if (!rest) return;
    if (rest.length > LIMITS.recordsSize) {
      const limit = megabytes(LIMITS.recordsSize);
      refuse(undefined, "savepoint/record-too-large", { file: path, megabytes: limit });
    }
    // Asking for twice as much keeps a long item from being parsed once for every chunk.
    [held, heldSize, wantedSize] = [[rest], rest.length, 2 * rest.length];
  }
  throw new OutOfBytes();
}

async function* thenEnd<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item | undefined> {
  yield* items;
  yield undefined;
}

function parseHeld<Item>(
  held: Uint8Array,
  next: (bytes: ByteReader) => Item | undefined,
): { items: Item[]; rest?: Uint8Array } {
  const bytes = new ByteReader(held);
  const items: Item[] = [];
  let start = 0;
  try {
    for (let item = next(bytes); item !== undefined; item = next(bytes)) {
      items.push(item);
      start = bytes.position;
    }
    return { items };
  } catch (error) {
    if (!(error instanceof OutOfBytes)) throw error;
    return { items, rest: held.subarray(start) };
  }
}

/** Goes through a file from its start, and loads nothing of what it passes over. */
export class FileCursor {
  private window = new ByteReader(new Uint8Array(0));
  private windowStart = 0;

  constructor(readonly file: RangedFile) {}

  get remaining(): number {
    return this.file.size - this.position;
  }

  /** Parses what is next, which takes no more than `CHUNK_SIZE` bytes. */
  async parse<Result>(read: (bytes: ByteReader) => Result): Promise<Result> {
    const start = this.position;
    try {
      return read(this.window);
    } catch (error) {
      if (!(error instanceof OutOfBytes)) throw error;
    }
    const end = Math.min(start + 2 * CHUNK_SIZE, this.file.size);
    this.window = new ByteReader(await this.file.read(start, end));
    this.windowStart = start;
    return read(this.window);
  }

  /** Passes over the next bytes, and gives them as a file. */
  pass(size: number): RangedFile {
    if (size > this.remaining) throw new OutOfBytes();
    const range = rangeOf(this.file, this.position, this.position + size);
    this.window.position += size;
    return range;
  }

  private get position(): number {
    return this.windowStart + this.window.position;
  }
}
