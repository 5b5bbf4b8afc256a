import { detectEncoding, TextDecoder } from "./legacy";
import { unicodeEncodingOf } from "./unicode";

/**
 * A file's text in the encoding that it seems to have. This is for the package's users, who call it
 * synchronously. The page and the command line use `decodeFile`, which tells the encoding too.
 */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(unicodeEncodingOf(bytes) ?? detectEncoding(bytes)).decode(bytes);
}
