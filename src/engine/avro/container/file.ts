import { joinBytes, type ByteStream } from "../../util/byte-stream";
import { sameBytes } from "../../util/bytes";
import { InputError, refuse } from "../../format/diagnostic";
import { stringifyJson } from "../../util/json";
import { LIMITS, megabytes } from "../../format/limits";
import { parseAvro } from "../parse/parse";
import type { AvroSchema } from "../schema";
import { schemaToJson } from "../to-json";
import { Output } from "../transcode/cursors";
import { Decoder } from "../values/decode";
import { utf8Bytes, utf8Text } from "../values/text";
import { BLOCK_CODECS, type Codec } from "./codecs";
import { MAGIC } from "./magic";

// The layout of an `.avro` file: a header, then blocks of records that each end in a sync marker.

export type Metadata = Map<string, Uint8Array>;

export interface Header {
  schemaText: string;
  schema: AvroSchema;
  codec: string;
  metadata: Metadata;
  sync: Uint8Array;
}

export interface Block {
  count: number;
  bytes: Uint8Array;
}

const SYNC_LENGTH = 16;
const LONGEST_LONG = 10;
const USUAL_HEADER = 64 * 1024;

/** Throws an `InputError`. */
export async function readHeader(file: ByteStream): Promise<Header> {
  await file.take(MAGIC.length);
  const metadata = await readMetadata(file);
  const sync = await exactly(SYNC_LENGTH, file);
  const schemaText = utf8Text(metadata.get("avro.schema") ?? damaged());
  if (schemaText.length > LIMITS.sourceSize) {
    refuse(undefined, "limit/source-size", { megabytes: megabytes(LIMITS.sourceSize) });
  }
  const codec = utf8Text(metadata.get("avro.codec") ?? "null").slice(0, 40);
  return { schemaText, schema: schemaIn(schemaText), codec, metadata, sync };
}

/** The header does not say how long it is, so this looks further ahead until it has all of it. */
async function readMetadata(file: ByteStream): Promise<Metadata> {
  for (let length = USUAL_HEADER; length <= LIMITS.recordsSize; length *= 4) {
    const decoder = new Decoder(await file.peek(length));
    try {
      const metadata = decoder.map("", () => decoder.sized("")) as Metadata;
      await file.take(decoder.position);
      return metadata;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return damaged();
}

function schemaIn(text: string): AvroSchema {
  try {
    const source = { input: "old", fileIndex: 0, name: "container.avsc", text } as const;
    return parseAvro([source], { validateDefaults: false }).first;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The range is in a text that no editor holds.
    throw new InputError({ ...error.diagnostics[0], range: undefined });
  }
}

/** Holds one block at a time. Throws an `InputError` at the first that is damaged. */
export async function* readBlocks(
  file: ByteStream,
  { sync }: Header,
  { unpack }: Codec,
): AsyncGenerator<Block> {
  while (!(await file.atEnd())) {
    const start = new Decoder(await file.peek(2 * LONGEST_LONG));
    const [count, size] = await orDamaged(() => [start.long(""), start.long("")] as const);
    if (count < 0 || size < 0 || size > LIMITS.recordsSize) damaged();
    await file.take(start.position);
    const packed = await exactly(Number(size), file);
    if (!sameBytes(await file.take(SYNC_LENGTH), sync)) damaged();
    if (count > 0) yield { count: Number(count), bytes: await orDamaged(() => unpack(packed)) };
  }
}

async function exactly(length: number, file: ByteStream): Promise<Uint8Array> {
  const bytes = await file.take(length);
  return bytes.length === length ? bytes : damaged();
}

/** Each decompressor throws errors of its own. */
async function orDamaged<Result>(read: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch {
    return damaged();
  }
}

export function damaged(): never {
  return refuse(undefined, "container/damaged", {});
}

/** Makes the bytes of a file. It keeps the metadata and, if it can write it, the codec of `like`. */
export class ContainerWriter {
  private readonly sync = crypto.getRandomValues(new Uint8Array(SYNC_LENGTH));
  private readonly codec: string;

  constructor(
    private readonly schema: AvroSchema,
    private readonly like?: Header,
  ) {
    const codec = like?.codec ?? "null";
    this.codec = BLOCK_CODECS.get(codec)?.pack ? codec : "deflate";
  }

  header(): Uint8Array {
    const metadata: Metadata = new Map(this.like?.metadata);
    metadata.set("avro.schema", utf8Bytes(stringifyJson(schemaToJson(this.schema, () => false))));
    metadata.set("avro.codec", utf8Bytes(this.codec));
    const output = new Output();
    output.int(metadata.size);
    for (const [key, value] of metadata) {
      output.sized(utf8Bytes(key));
      output.sized(value);
    }
    output.int(0);
    return joinBytes([MAGIC, output.take(), this.sync]);
  }

  async block({ count, bytes }: Block): Promise<Uint8Array> {
    if (count === 0) return new Uint8Array(0);
    const packed = (await BLOCK_CODECS.get(this.codec)?.pack?.(bytes)) ?? bytes;
    const start = new Output();
    start.int(count);
    start.int(packed.length);
    return joinBytes([start.take(), packed, this.sync]);
  }
}
