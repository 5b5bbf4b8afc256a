import { convertScalar, isJavaString } from "../resolve/promotion";
import type { AvroSchema, EnumSchema } from "../schema";
import { Decoder } from "../values/decode";
import { avroBytes } from "../values/encode";
import { GIVE_UP, type Input, type Output } from "./cursors";

/** Reads one value as the writer wrote it, and writes it as the reader would. */
export type Transcode = (input: Input, output: Output) => void;

export function scalarTranscode(writer: AvroSchema, reader: AvroSchema): Transcode {
  const keepsKind = writer.kind === reader.kind;
  switch (writer.kind) {
    case "null":
      return () => {};
    case "boolean":
      return copyBoolean;
    case "int":
      if (keepsKind || reader.kind === "long") return (input, output) => output.int(input.int());
      if (reader.kind === "double") return (input, output) => output.double(input.int());
      return converted(writer, reader, (input) => input.int());
    case "long":
      return keepsKind ? copyLong : converted(writer, reader, (input) => input.skipLong());
    case "float":
      if (keepsKind) return copyFixed(4);
      return (input, output) => output.double(input.view.getFloat32(input.skip(4), true));
    case "double":
      return copyFixed(8);
    case "fixed":
      return copyFixed(writer.size);
    default:
      return reader.kind === "string" && isJavaString(reader) ? javaString(reader) : copySized;
  }
}

export function enumTranscode(writer: EnumSchema, { ordinals, ...reader }: EnumSchema): Transcode {
  const fallback = reader.default === undefined ? undefined : ordinals.get(reader.default);
  const newOrdinals = writer.symbols.map((symbol) => ordinals.get(symbol) ?? fallback);
  return (input, output) => {
    const ordinal = newOrdinals[input.int()];
    if (ordinal === undefined) throw GIVE_UP;
    output.int(ordinal);
  };
}

export function copySized(input: Input, output: Output): void {
  const start = input.position;
  const length = input.int();
  const content = input.skip(length);
  // A length in one byte is in its shortest form, and is copied with the content.
  if (content === start + 1) return output.keep(input, start);
  output.int(length);
  output.keep(input, content);
}

function copyBoolean(input: Input, output: Output): void {
  if (input.byte() > 1) throw GIVE_UP;
  output.keep(input, input.position - 1);
}

function copyLong(input: Input, output: Output): void {
  output.keep(input, input.skipLong());
}

function copyFixed(size: number): Transcode {
  return (input, output) => output.keep(input, input.skip(size));
}

/** ASCII stays as it is. Anything else may not be UTF-8, which a `java.lang.String` cannot keep. */
function javaString(reader: AvroSchema): Transcode {
  const convert = converted(reader, reader, (input) => input.skip(input.int()));
  return (input, output) => {
    const start = input.position;
    let isAscii = true;
    for (let at = input.skip(input.int()); at < input.position && isAscii; at++) {
      isAscii = (input.bytes[at] as number) < 0x80;
    }
    input.position = start;
    (isAscii ? copySized : convert)(input, output);
  };
}

/** The rare conversions go by way of a value, so that each is stated once. */
function converted(
  writer: AvroSchema,
  reader: AvroSchema,
  passOver: (input: Input) => void,
): Transcode {
  return (input, output) => {
    const start = input.position;
    passOver(input);
    const value = new Decoder(input.bytes.subarray(start, input.position)).value(writer, "");
    output.copy(avroBytes(reader, convertScalar(value, reader)));
  };
}
