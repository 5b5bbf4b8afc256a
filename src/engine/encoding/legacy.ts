// The two libraries are large, and only a file that is not Unicode needs them.
// Node's own decoder will not do: it reads Windows-1252 as Latin-1, which has no euro sign.
import { normalizeEncoding, TextDecoder } from "@exodus/bytes/encoding-browser.js";
import { analyse } from "chardet";
import { refuse } from "../format/diagnostic";
import { COMMON_ENCODINGS } from "./names";

export { TextDecoder };

/** Detection reads every byte some thirty times, so it gets only this many. */
const SAMPLE_BYTES = 16 * 1024;
/** How much of the ASCII before the first other byte is in the sample. */
const LEAD_BYTES = 1024;

/** The standard's name for the encoding that the user has named. Throws an `InputError`. */
export function namedEncoding(label: string): string {
  const encoding = normalizeEncoding(label);
  // The standard has this stand-in for the encodings that it refuses to decode.
  const isUsable = encoding !== null && encoding !== "replacement";
  return isUsable ? encoding : refuse(undefined, "text/unknown-encoding", { encoding: label });
}

/** A guess, which is often wrong on a few words, so the user must be told of it. */
export function detectEncoding(bytes: Uint8Array): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - LEAD_BYTES);
  const likeliest = analyse(bytes.subarray(start, start + SAMPLE_BYTES))
    // chardet gives this much to any multi-byte encoding that has too few characters to judge.
    .filter(({ confidence }) => confidence > 10)
    .map(({ name }) => normalizeEncoding(name) ?? name);
  return likeliest.find((name) => COMMON_ENCODINGS.includes(name)) ?? "windows-1252";
}
