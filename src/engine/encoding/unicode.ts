/** The Unicode encoding that the bytes are in, if any. `isWhole` is false if more bytes follow. */
export function unicodeEncodingOf(bytes: Uint8Array, isWhole = true): string | undefined {
  return markedEncodingOf(bytes) ?? (isUtf8(bytes, isWhole) ? "utf-8" : undefined);
}

/** By the byte order mark. Without one UTF-16 shows by a zero byte, since code starts with ASCII. */
function markedEncodingOf([first, second, third]: Uint8Array): string | undefined {
  if (first === undefined || second === undefined) return undefined;
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}

function isUtf8(bytes: Uint8Array, isWhole: boolean): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: !isWhole });
    return true;
  } catch {
    return false;
  }
}
