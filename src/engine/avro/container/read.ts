import { toHex } from "../../core/bytes";
import { InputError, refuse, warningAt, type Diagnostic } from "../../core/diagnostic";
import { Numeral, stringifyJson, type Json } from "../../core/json/value";
import { LIMITS, megabytes } from "../../core/limits";
import { viewToJson, type ValueView } from "../../core/value-view";
import { parseAvro } from "../parse/parse";
import { layOutSchema } from "../paste/lay-out";
import type { AvroSchema } from "../schema";
import { Decoder } from "../values/decode";
import { utf8Text } from "../values/text";
import { viewAvroValue } from "../values/view";
import { DECOMPRESSORS, type Decompressor } from "./decompress";

export interface ContainerContent {
  schemaText: string;
  /** JSON Lines. */
  recordsText: string;
  /** Why some or all of the records are missing, if they are. */
  warnings: Diagnostic[];
}

interface Header {
  schemaText: string;
  codec: string;
  /** The bytes that end every block, in hex. */
  sync: string;
}

const SYNC_LENGTH = 16;
/** A file may hold millions. They go into an editor, and are rewritten on every keystroke. */
const MOST_RECORDS = 10_000;

export async function readAfterMagic(bytes: Uint8Array): Promise<ContainerContent> {
  const file = new Decoder(bytes);
  const { schemaText: text, codec, sync } = readHeader(file);
  if (text.length > LIMITS.sourceSize) {
    refuse(undefined, "limit/source-size", { megabytes: megabytes(LIMITS.sourceSize) });
  }
  const { schema, schemaText } = schemaIn(text);
  const decompress = DECOMPRESSORS.get(codec);
  if (!decompress) {
    const warning = warningAt(undefined, "container/unknown-codec", { codec: codec.slice(0, 40) });
    return { schemaText, recordsText: "", warnings: [warning] };
  }

  const lines: string[] = [];
  let size = 0;
  let stop: "container/too-many-records" | "container/cut-short" | undefined;
  try {
    for await (const line of recordLines(file, schema, sync, decompress)) {
      size += line.length;
      if (lines.length === MOST_RECORDS || size > LIMITS.recordsSize) {
        stop = "container/too-many-records";
        break;
      }
      lines.push(line);
    }
  } catch {
    // Each decompressor throws errors of its own. The records before the fault are still good.
    stop = "container/cut-short";
  }
  const warnings = stop ? [warningAt(undefined, stop, { records: lines.length })] : [];
  return { schemaText, recordsText: lines.join(""), warnings };
}

function readHeader(file: Decoder): Header {
  try {
    const entries = file.map("", () => file.sized("")) as Map<string, Uint8Array>;
    const schema = entries.get("avro.schema") ?? refuse(undefined, "container/damaged", {});
    const codec = utf8Text(entries.get("avro.codec") ?? "null");
    return { schemaText: utf8Text(schema), codec, sync: toHex(file.take(SYNC_LENGTH, "")) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refuse(undefined, "container/damaged", {});
  }
}

function schemaIn(text: string): { schema: AvroSchema; schemaText: string } {
  try {
    const source = { input: "old", fileIndex: 0, name: "container.avsc", text } as const;
    const schema = parseAvro([source], { validateDefaults: false }).first;
    return { schema, schemaText: layOutSchema(text) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The range is in a text that no editor holds.
    throw new InputError({ ...error.diagnostics[0], range: undefined });
  }
}

async function* recordLines(
  file: Decoder,
  schema: AvroSchema,
  sync: string,
  decompress: Decompressor,
): AsyncGenerator<string> {
  while (file.remaining > 0) {
    const count = Number(file.long(""));
    const packed = file.sized("");
    if (toHex(file.take(SYNC_LENGTH, "")) !== sync) refuse(undefined, "container/damaged", {});
    if (count <= 0) continue;
    const block = new Decoder(await decompress(packed));
    for (let index = 0; index < count; index++) {
      const view = viewAvroValue(schema, block.value(schema, ""), "");
      yield `${stringifyJson(readableJson(view))}\n`;
    }
  }
}

/** Avro's JSON with each decimal as a number: its bytes could look like digits, and be misread. */
function readableJson(view: ValueView): Json {
  if (view.kind === "array") return view.items.map(readableJson);
  if (view.kind === "object") {
    return Object.fromEntries(view.members.map(({ key, value }) => [key, readableJson(value)]));
  }
  return view.kind === "string" && view.reading ? new Numeral(view.reading) : viewToJson(view);
}
