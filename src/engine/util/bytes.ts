/** What a run of bytes is for. */
export type SpanRole = "value" | "null-flag" | "header" | "length" | "branch" | "class-name";

/** Bytes `start` up to `end` of a record. A record's spans are in order and leave no gap. */
export interface ByteSpan {
  start: number;
  end: number;
  path: string;
  role: SpanRole;
}

export interface Encoded {
  data: Uint8Array;
  spans: ByteSpan[];
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

export function toHex(bytes: Iterable<number>): string {
  // Joined in one go: a string that grows by `+=` stays a tree, with a node for every byte.
  return Array.from(bytes, (byte) => HEX[byte]).join("");
}

export function sameBytes(a: ArrayLike<number>, b: Uint8Array): boolean {
  return a.length === b.length && b.every((byte, at) => byte === a[at]);
}

/** Collects a record's bytes, each run labelled with its field. */
export class SpanWriter {
  private readonly data: number[] = [];
  private readonly spans: ByteSpan[] = [];

  write(path: string, role: SpanRole, bytes: Iterable<number>): void {
    const start = this.data.length;
    for (const byte of bytes) this.data.push(byte);
    const end = this.data.length;
    if (end > start) this.spans.push({ start, end, path, role });
  }

  finish(): Encoded {
    return { data: new Uint8Array(this.data), spans: this.spans };
  }
}
