import { ByteStream } from "../../util/byte-stream";
import { InputError, warningAt, type Diagnostic } from "../../format/diagnostic";
import { Numeral, stringifyJson, type Json } from "../../util/json";
import { LIMITS } from "../../format/limits";
import { viewToJson, type ValueView } from "../../format/value-view";
import { layOutSchema } from "../paste/lay-out";
import type { AvroSchema } from "../schema";
import { Decoder } from "../values/decode";
import { viewAvroValue } from "../values/view";
import { BLOCK_CODECS } from "./codecs";
import { readBlocks, readHeader, type Block } from "./file";

export interface ContainerContent {
  schemaText: string;
  /** JSON Lines. */
  recordsText: string;
  /** Why some or all of the records are missing, if they are. */
  warnings: Diagnostic[];
}

/** A file may hold millions. They go into an editor, and are rewritten on every keystroke. */
const MOST_RECORDS = 10_000;

export async function readContent(bytes: Uint8Array): Promise<ContainerContent> {
  const file = new ByteStream([bytes]);
  const header = await readHeader(file);
  const schemaText = layOutSchema(header.schemaText);
  const codec = BLOCK_CODECS.get(header.codec);
  if (!codec) {
    const warning = warningAt(undefined, "container/unknown-codec", { codec: header.codec });
    return { schemaText, recordsText: "", warnings: [warning] };
  }

  const lines: string[] = [];
  let size = 0;
  let stop: "container/too-many-records" | "container/cut-short" | undefined;
  try {
    for await (const line of recordLines(readBlocks(file, header, codec), header.schema)) {
      size += line.length;
      if (lines.length === MOST_RECORDS || size > LIMITS.recordsSize) {
        stop = "container/too-many-records";
        break;
      }
      lines.push(line);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The records before the fault are still good.
    stop = "container/cut-short";
  }
  const warnings = stop ? [warningAt(undefined, stop, { records: lines.length })] : [];
  return { schemaText, recordsText: lines.join(""), warnings };
}

async function* recordLines(
  blocks: AsyncIterable<Block>,
  schema: AvroSchema,
): AsyncGenerator<string> {
  for await (const { count, bytes } of blocks) {
    const block = new Decoder(bytes);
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
