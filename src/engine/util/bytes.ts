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
  hex: string;
  spans: ByteSpan[];
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

export function byteHex(byte: number): string {
  return HEX[byte] as string;
}

export function toHex(bytes: Iterable<number>): string {
  let hex = "";
  for (const byte of bytes) hex += byteHex(byte);
  return hex;
}

/** Collects a record's bytes, each run labelled with its field. */
export class SpanWriter {
  private hex = "";
  private readonly spans: ByteSpan[] = [];

  write(path: string, role: SpanRole, hex: string): void {
    if (hex === "") return;
    const start = this.hex.length / 2;
    this.hex += hex;
    this.spans.push({ start, end: this.hex.length / 2, path, role });
  }

  /** Adds what another serializer wrote. */
  append({ hex, spans }: Encoded): void {
    for (const { start, end, path, role } of spans) {
      this.write(path, role, hex.slice(2 * start, 2 * end));
    }
  }

  finish(): Encoded {
    return { hex: this.hex, spans: this.spans };
  }
}
