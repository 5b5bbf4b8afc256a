import { refuse } from "../../format/diagnostic";
import type { SqlNode } from "../parse/node";
import { checkTypeSize, LONGEST, sqlType, type SqlType } from "../types";

const SYNONYMS = new Map([
  ["INTEGER", "INT"],
  ["DEC", "DECIMAL"],
  ["NUMERIC", "DECIMAL"],
  ["REAL", "FLOAT"],
  ["CHARACTER", "CHAR"],
]);

// prettier-ignore
const SCALARS = new Set([
  "BOOLEAN", "TINYINT", "SMALLINT", "INT", "BIGINT", "DECIMAL", "FLOAT", "DOUBLE", "CHAR", "VARCHAR",
  "STRING", "BINARY", "VARBINARY", "BYTES", "DATE", "TIME", "TIMESTAMP", "TIMESTAMP_LTZ", "INTERVAL",
  "VARIANT", "RAW",
]);

const PART_COUNTS = new Map([
  ["ARRAY", 1],
  ["MULTISET", 1],
  ["MAP", 2],
]);

const DEFAULT_SIZES = new Map([
  ["DECIMAL", [10, 0]],
  ["TIME", [0]],
  ["TIMESTAMP", [6]],
  ["TIMESTAMP_LTZ", [6]],
]);

export function readType(node: SqlNode): SqlType {
  let type = baseType(node);
  for (const { kind } of node.children.slice(1)) {
    if (kind === "NotNull") type = { ...type, nullable: false };
    if (kind === "array" || kind === "multiset") {
      type = { ...sqlType(kind.toUpperCase()), parts: [type] };
      checkTypeSize(type, node.range);
    }
  }
  return type;
}

function baseType(node: SqlNode): SqlType {
  const [head = node] = node.children;
  const written = head.text.toUpperCase();
  const name = node.find("Zone")?.has("local")
    ? `${written}_LTZ`
    : (SYNONYMS.get(written) ?? written);
  if (name === "ROW") {
    const fields = node.all("RowField").map((field) => ({
      name: field.name().value,
      type: readType(field.get("DataType")),
      range: field.name().range,
    }));
    return { ...sqlType(name), fields };
  }

  const parts = node.all("DataType").map(readType);
  if (parts.length === PART_COUNTS.get(name)) return { ...sqlType(name), parts };
  if (!SCALARS.has(name) || parts.length > 0) {
    refuse(node.range, "sql/unknown-type", { name: node.excerpt });
  }
  const size = (node.find("Size")?.all("Number") ?? []).map(({ text }) => Number(text));
  if (size[0] === LONGEST) return sqlType(name === "VARCHAR" ? "STRING" : "BYTES");
  return sqlType(name, ...size, ...(DEFAULT_SIZES.get(name)?.slice(size.length) ?? []));
}
