import { labelOf, meaningOf, type AvroSchema, type AvroValue } from "../avro";
import { BLOCK_CODECS } from "../avro/container/codecs";
import { damaged, readBlocks, readHeader } from "../avro/container/file";
import { everyPair, sameLayout } from "../avro/equality";
import { Input } from "../avro/transcode/cursors";
import { Decoder } from "../avro/values/decode";
import type { ByteStream } from "../util/byte-stream";
import { InputError, refuse } from "../format/diagnostic";
import type { RecordFormat, RecordNotice, RewrittenBatch } from "../format/rewrite";
import type { AvroRoute } from "./route";
import { avroSink } from "./sinks";

/** A block may hold any number of records, which are many times larger as text. */
const BATCH_BYTES = 64 * 1024;
const BATCH_RECORDS = 10_000;

export async function* rewriteContainer(
  file: ByteStream,
  route: AvroRoute,
  format: RecordFormat,
): AsyncGenerator<RewrittenBatch> {
  const header = await readHeader(file);
  const { codec: name } = header;
  const codec =
    BLOCK_CODECS.get(name) ?? refuse(undefined, "rewrite/unknown-codec", { codec: name });
  if (!everyPair(header.schema, route.writer, isWrittenAlike)) {
    refuse(undefined, "rewrite/other-schema", {});
  }
  const sink = avroSink(route, format, header);
  yield { output: await sink.flush(), records: 0, notices: [] };

  let record = 0;
  for await (const { count, bytes } of readBlocks(file, header, codec)) {
    const [input, decoder] = [new Input(bytes), new Decoder(bytes)];
    for (const last = record + count; record < last;) {
      const notices: RecordNotice[] = [];
      const first = record;
      const lastInBatch = Math.min(last, first + BATCH_RECORDS);
      const end = input.position + BATCH_BYTES;
      while (record < lastInBatch && input.position < end) {
        record++;
        if (sink.tryBytes?.(input)) continue;
        const outcome = await route.read(decodeNext(decoder, input, route.writer));
        if ("value" in outcome) sink.add(outcome.value);
        else notices.push({ at: { record }, ...outcome });
      }
      yield { output: await sink.flush(), records: record - first, notices };
    }
    if (input.position !== bytes.length) damaged();
  }
}

/** Docs, defaults and other properties say nothing of what the bytes mean. */
function isWrittenAlike(a: AvroSchema, b: AvroSchema): boolean {
  const isSameMeaning = meaningOf(a)?.label === meaningOf(b)?.label;
  return labelOf(a) === labelOf(b) && sameLayout(a, b) && isSameMeaning;
}

/** Past bytes that make no sense, nobody knows where the next record starts. */
function decodeNext(decoder: Decoder, input: Input, schema: AvroSchema): AvroValue {
  try {
    decoder.position = input.position;
    const value = decoder.value(schema, "");
    input.position = decoder.position;
    return value;
  } catch (error) {
    const isBadBytes = error instanceof InputError && error.message === "avro/bad-bytes";
    if (isBadBytes) damaged();
    throw error;
  }
}
