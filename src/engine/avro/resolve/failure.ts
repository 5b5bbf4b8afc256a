import { excerptOf } from "../../json/node";
import { labelOf, type AvroSchema, type Field } from "../schema";

const TYPE_EXCEPTION = "org.apache.avro.AvroTypeException";
const RUNTIME_EXCEPTION = "org.apache.avro.AvroRuntimeException";

/** Why the decoder cannot be set up for two schemas, so that no record at all is read. */
export interface SetupFailure {
  cause: "duplicate" | "writer-default" | "reader-default";
  /** The field or the branch at fault. */
  name: string;
  exception: string;
}

export function mismatchException(writer: AvroSchema, reader: AvroSchema): string {
  return `${TYPE_EXCEPTION}: Found ${labelOf(writer)}, expecting ${labelOf(reader)}`;
}

export function missingFieldException(
  writer: AvroSchema,
  reader: AvroSchema,
  name: string,
): string {
  return `${mismatchException(writer, reader)}, missing required field ${name}`;
}

export function missingSymbolException(symbol: string): string {
  return `${TYPE_EXCEPTION}: No match for ${symbol}`;
}

export function ambiguousFieldException({ name }: Field): string {
  return `${RUNTIME_EXCEPTION}: Reader record field ${name} … matches multiple fields in writer record schema`;
}

export function duplicateField(name: string, record: string): SetupFailure {
  const exception = `${RUNTIME_EXCEPTION}: Duplicate field ${name} in record ${record}`;
  return { cause: "duplicate", name, exception };
}

export function duplicateBranch(name: string): SetupFailure {
  const exception = `${RUNTIME_EXCEPTION}: Duplicate in union:${name}`;
  return { cause: "duplicate", name, exception };
}

export function invalidWriterDefault({ name, default: node }: Field): SetupFailure {
  const exception = `${TYPE_EXCEPTION}: Invalid default for field ${name}: ${node && excerptOf(node)}`;
  return { cause: "writer-default", name, exception };
}

export function unusableReaderDefault({ name, type }: Field): SetupFailure {
  const exception = type.kind === "enum" ? "java.lang.NullPointerException" : TYPE_EXCEPTION;
  return { cause: "reader-default", name, exception };
}
