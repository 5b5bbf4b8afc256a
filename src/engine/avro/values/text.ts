// Text to bytes and back, with Java's choices wherever a conversion loses something.

const ENCODER = new TextEncoder();
const DECODER = new TextDecoder("utf-8", { ignoreBOM: true });
const ENCODED_SURROGATE = /\xed[\xa0-\xbf][\x80-\xbf]?/g;

export function utf8Bytes(text: string | Uint8Array): Uint8Array {
  return typeof text === "string" ? ENCODER.encode(text) : text;
}

/** The text, with U+FFFD for what is not UTF-8. */
export function utf8Text(bytes: string | Uint8Array): string {
  if (typeof bytes === "string") return bytes;
  const text = DECODER.decode(bytes);
  if (!text.includes("\ufffd")) return text;
  // Java makes one U+FFFD of an encoded surrogate, where the web's decoder makes three.
  return DECODER.decode(latin1Bytes(latin1Text(bytes).replace(ENCODED_SURROGATE, "\xff")));
}

/** A string's value: bytes that may not be UTF-8 stay bytes, since Java writes them back as is. */
export function stringValue(bytes: Uint8Array): string | Uint8Array {
  const text = DECODER.decode(bytes);
  return text.includes("\ufffd") ? bytes : text;
}

/** Half a surrogate pair has no UTF-8. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "?");
}

/** Bytes as Avro's JSON writes them: a character each. */
export function latin1Text(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

export function latin1Bytes(text: string): Uint8Array {
  const narrow = text.replace(/[\u{100}-\u{10ffff}]/gu, "?");
  return Uint8Array.from(narrow, (character) => character.charCodeAt(0));
}

export function hexBytes(hex: string): Uint8Array {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}
