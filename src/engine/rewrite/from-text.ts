import type { ByteStream } from "../util/byte-stream";
import { utf16Order } from "../util/decode-text";
import { refuse } from "../format/diagnostic";
import { LIMITS, megabytes } from "../format/limits";
import type { RecordNotice, RewrittenBatch } from "../format/rewrite";
import type { Source } from "../format/source";
import type { TextOutcome } from "./route";
import type { Sink } from "./sinks";

export type TextReader<Value> = (
  source: Source,
  isOneLine: boolean,
) => TextOutcome<Value>[] | Promise<TextOutcome<Value>[]>;

const BATCH_BYTES = 64 * 1024;
/** A first line that starts something which goes on: pretty-printed JSON, a comment, a fence. */
const OPENS_MORE_LINES = /^\s*(?:[[{\s]*[[{]|\[.*,|\/\*.*|(?:```|~~~).*)\s*$/;

export async function* rewriteText<Value>(
  file: ByteStream,
  read: TextReader<Value>,
  sink: Sink<Value>,
): AsyncGenerator<RewrittenBatch> {
  let line = 1;
  for await (const texts of textsOf(file)) {
    const notices: RecordNotice[] = [];
    let records = 0;
    for (const text of texts) {
      let lineEnd = text.indexOf("\n");
      const source: Source = { input: "records", fileIndex: 0, name: "records", text };
      for (const { offset, outcome, warnings = [] } of await read(source, lineEnd === -1)) {
        for (; lineEnd !== -1 && lineEnd < offset; line++) {
          lineEnd = text.indexOf("\n", lineEnd + 1);
        }
        records++;
        for (const error of warnings) notices.push({ at: { line }, status: "warning", error });
        if ("value" in outcome) sink.add(outcome.value);
        else notices.push({ at: { line }, ...outcome });
      }
      line++;
    }
    yield { output: await sink.flush(), records, notices };
  }
}

/** JSON Lines, some lines at a time. Any other layout can only be read whole, as one text. */
async function* textsOf(file: ByteStream): AsyncGenerator<string[]> {
  let rest = "";
  let hasLines: boolean | undefined;
  for await (const chunk of decoded(file)) {
    rest += chunk;
    if (rest.length > LIMITS.recordsSize) {
      refuse(undefined, "rewrite/too-long", { megabytes: megabytes(LIMITS.recordsSize) });
    }
    if (!chunk.includes("\n")) continue;
    hasLines ??= isJsonLines(rest);
    if (!hasLines) continue;
    const lines = rest.split("\n");
    rest = lines.pop() ?? "";
    yield lines;
  }
  yield [rest];
}

/** Undefined until the first line with any text is whole. */
function isJsonLines(text: string): boolean | undefined {
  const start = text.search(/\S/);
  const end = text.indexOf("\n", start);
  return start === -1 || end === -1 ? undefined : !OPENS_MORE_LINES.test(text.slice(start, end));
}

/** Strict, since a guess at a byte that is not text would be written out as data. */
async function* decoded(file: ByteStream): AsyncGenerator<string> {
  const decoder = new TextDecoder(utf16Order(await file.peek(2)) ?? "utf-8", { fatal: true });
  for (let isLast = false; !isLast;) {
    const bytes = await file.take(BATCH_BYTES);
    isLast = bytes.length < BATCH_BYTES;
    let text: string;
    try {
      text = decoder.decode(bytes, { stream: !isLast });
    } catch {
      refuse(undefined, "rewrite/not-text", {});
    }
    yield text;
  }
}
