import { decodeStream, type DecodedText } from "../encoding/decode";
import { recordsSource } from "../flink/source/records";
import { refuse } from "../format/diagnostic";
import { LIMITS, megabytes } from "../format/limits";
import { message } from "../format/message";
import { proseNotes } from "../format/prose-notes";
import type { RecordNotice, RewrittenBatch } from "../format/rewrite";
import { positionFinder } from "../format/source";
import { mustBeReadWhole, recordStarts } from "../json/record-starts";
import type { ByteStream } from "../util/byte-stream";
import type { TextReader } from "./route";
import type { Sink } from "./sinks";

/** Gives the file, a piece at a time, to the reader that a report's records go through. */
export async function* rewriteText<Value>(
  file: ByteStream,
  read: TextReader<Value>,
  sink: Sink<Value>,
  namedEncoding: string | undefined,
): AsyncGenerator<RewrittenBatch> {
  let linesBefore = 0;
  let knownEncoding = "utf-8";
  for await (const { text, encoding } of piecesOf(decodeStream(file, namedEncoding))) {
    const source = recordsSource(text);
    const positionOf = positionFinder(text);
    const placeOf = (offset = 0): { line: number } => ({
      line: linesBefore + positionOf(offset).line,
    });

    const notices: RecordNotice[] = [];
    if (encoding !== knownEncoding) {
      const error = message("text/other-encoding", { encoding });
      notices.push({ at: placeOf(), status: "warning", error });
      knownEncoding = encoding;
    }
    for (const error of proseNotes(source)) {
      notices.push({ at: placeOf(error.range?.start), status: "warning", error });
    }
    const outcomes = await read(source);
    for (const { offset, outcome, warnings = [] } of outcomes) {
      for (const error of warnings) notices.push({ at: placeOf(offset), status: "warning", error });
      if ("value" in outcome) sink.add(outcome.value);
      else notices.push({ at: placeOf(offset), ...outcome });
    }
    linesBefore = placeOf(text.length).line - 1;
    yield { output: await sink.flush(), records: outcomes.length, notices };
  }
}

/** Cuts between records. One array has no such place, and so is one piece. */
async function* piecesOf(chunks: AsyncIterable<DecodedText>): AsyncGenerator<DecodedText> {
  const rest: DecodedText = { text: "", encoding: "utf-8" };
  let starts: number[] = [];
  let canCut = true;
  for await (const { text, encoding } of chunks) {
    canCut &&= !mustBeReadWhole(text);
    if (canCut) starts.push(...recordStarts(text).map((start) => rest.text.length + start));
    rest.text += text;
    rest.encoding = encoding;
    if (rest.text.length > LIMITS.recordsSize) {
      refuse(undefined, "rewrite/too-long", { megabytes: megabytes(LIMITS.recordsSize) });
    }

    // Each piece gets two records or more, because an array that stands alone is a list of records.
    const cut = canCut && starts.length >= 3 ? starts.at(-2) : undefined;
    if (cut === undefined) continue;
    yield { text: rest.text.slice(0, cut), encoding };
    rest.text = rest.text.slice(cut);
    starts = starts.slice(-1).map((start) => start - cut);
  }
  yield rest;
}
