import { Input, Output } from "../../avro/transcode/cursors";
import type { Transcoder } from "../../avro/transcode/transcoder";
import type { RecordFormat, RewrittenBatch } from "../../format/rewrite";
import { engine } from "../../testing/engine";
import { toHex } from "../../util/bytes";

/** Rewrites a whole input, which may come in chunks. */
export async function run(
  scenario: unknown,
  input: string | Uint8Array | Uint8Array[],
  format?: RecordFormat,
) {
  const rewriter = await engine.prepareRewriter(scenario);
  if (rewriter.refusal) return { refusal: rewriter.refusal };
  const chunks = Array.isArray(input) ? input : [Buffer.from(input)];
  const batches: RewrittenBatch[] = [];
  for await (const batch of rewriter.rewrite(chunks, format)) batches.push(batch);
  rewriter.close();
  const bytes = Buffer.concat(batches.map(({ output }) => output));
  const notices = batches.flatMap((batch) => batch.notices);
  return { bytes, lines: String(bytes).split("\n").slice(0, -1), notices };
}

/** One record's new bytes in hex, unless the transcoder gives up on it. */
export function transcoded(transcoder: Transcoder | undefined, bytes: Uint8Array) {
  const [input, output] = [new Input(bytes), new Output()];
  return transcoder?.tryRecord(input, output) ? toHex(output.take()) : undefined;
}
