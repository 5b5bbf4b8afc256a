import type { NumberEncoding } from "../../../avro/values/encode";
import { flagBytes, floatBytes, intBytes, varintBytes } from "./byte-io";

/** Flink does not store Avro's binary form: its own encoder writes numbers at their full width. */
export const FULL_WIDTH: NumberEncoding = {
  scalar(kind, value) {
    if (kind === "boolean") return flagBytes(value as boolean);
    const byteCount = kind === "int" || kind === "float" ? 4 : 8;
    if (kind === "float" || kind === "double") return floatBytes(value as number, byteCount);
    return intBytes(value as number | bigint, byteCount);
  },
  count: varintBytes,
};
