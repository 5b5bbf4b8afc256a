import { refuse } from "../format/diagnostic";
import type { ByteStream } from "../util/byte-stream";
import { unicodeEncodingOf } from "./unicode";

const CHUNK_BYTES = 64 * 1024;

export interface DecodedText {
  /** Without its byte order mark. */
  text: string;
  /** If this is not `utf-8`, the user is to be told. */
  encoding: string;
}

/**
 * A file's text. `named` is the user's word on files that are not Unicode, so that one choice serves
 * a mix of files. Throws an `InputError`.
 */
export async function decodeFile(bytes: Uint8Array, named?: string): Promise<DecodedText> {
  return (await decoderFor(bytes, true, named)).decode(bytes, true, 1);
}

/** The same for a file of any size. ASCII tells nothing, so the first other byte decides. */
export async function* decodeStream(file: ByteStream, named?: string): AsyncGenerator<DecodedText> {
  let decoder: StrictDecoder | undefined;
  let line = 1;
  for (let isLast = false; !isLast;) {
    if (!decoder && !isAscii(await file.peek(CHUNK_BYTES))) {
      const ahead = await file.peek(2 * CHUNK_BYTES);
      decoder = await decoderFor(ahead, ahead.length < 2 * CHUNK_BYTES, named);
    }
    const bytes = await file.take(CHUNK_BYTES);
    isLast = bytes.length < CHUNK_BYTES;
    const decoded = (decoder ?? new StrictDecoder("utf-8")).decode(bytes, isLast, line);
    line += lineBreaksIn(decoded.text);
    yield decoded;
  }
}

/** Zero bytes are those of UTF-16. */
function isAscii(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte === 0 || byte >= 0x80) return false;
  }
  return true;
}

async function decoderFor(
  bytes: Uint8Array,
  isWhole: boolean,
  named: string | undefined,
): Promise<StrictDecoder> {
  const unicode = unicodeEncodingOf(bytes, isWhole);
  if (unicode) return new StrictDecoder(unicode);
  const legacy = await import("./legacy");
  const encoding = named === undefined ? legacy.detectEncoding(bytes) : legacy.namedEncoding(named);
  return new StrictDecoder(encoding, legacy.TextDecoder);
}

/** Refuses a byte that is not valid, since a stand-in for it would be written out as data. */
class StrictDecoder {
  private readonly decoder: TextDecoder;

  constructor(
    private readonly encoding: string,
    private readonly Decoder: typeof TextDecoder = TextDecoder,
  ) {
    this.decoder = new Decoder(encoding, { fatal: true });
  }

  decode(bytes: Uint8Array, isLast: boolean, firstLine: number): DecodedText {
    const { encoding } = this;
    try {
      return { text: this.decoder.decode(bytes, { stream: !isLast }), encoding };
    } catch {
      const lossy = new this.Decoder(encoding).decode(bytes);
      // A later chunk may start inside a character, which is not the fault.
      const fault = lossy.indexOf("\ufffd", firstLine > 1 ? 3 : 0);
      const line = firstLine + lineBreaksIn(lossy.slice(0, Math.max(0, fault)));
      return refuse(undefined, "text/not-in-encoding", { encoding, line });
    }
  }
}

function lineBreaksIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
