import type { AvroSchema, AvroValue } from "../../../avro";
import { branchPath, elementPath } from "../../../avro/paths";
import { utf8Bytes } from "../../../avro/values/text";
import { branchOf, valueAt, type MapValue, type UnionValue } from "../../../avro/values/value";
import type { SpanWriter } from "../../../util/bytes";
import { fieldPath } from "../../../format/field-map";
import { flagBytes, floatBytes, intBytes, varintBytes } from "./byte-io";

/** Flink does not store Avro's binary form: its own encoder writes numbers at their full width. */
export function writeAvroState(
  out: SpanWriter,
  schema: AvroSchema,
  value: AvroValue,
  path: string,
): void {
  const sized = (content: string | Uint8Array): void => {
    const bytes = utf8Bytes(content);
    out.write(path, "length", intBytes(bytes.length, 4));
    out.write(path, "value", bytes);
  };
  const block = <Item>(items: Item[], writeItem: (item: Item) => void): void => {
    if (items.length > 0) out.write(path, "length", varintBytes(items.length));
    items.forEach(writeItem);
    out.write(path, "length", varintBytes(0));
  };

  switch (schema.kind) {
    case "null":
      return;
    case "boolean":
      return out.write(path, "value", flagBytes(value as boolean));
    case "int":
    case "long":
      return out.write(
        path,
        "value",
        intBytes(value as number | bigint, schema.kind === "int" ? 4 : 8),
      );
    case "float":
    case "double":
      return out.write(path, "value", floatBytes(value as number, schema.kind === "float" ? 4 : 8));
    case "string":
    case "bytes":
      return sized(value as string | Uint8Array);
    case "fixed":
      return out.write(path, "value", value as Uint8Array);
    case "enum":
      return out.write(path, "value", intBytes(schema.ordinals.get(value as string) ?? 0, 4));
    case "record":
      return schema.fields.forEach(({ name, type, position }) => {
        writeAvroState(out, type, valueAt(value, position), fieldPath(path, name));
      });
    case "array":
      return block(value as AvroValue[], (item) => {
        writeAvroState(out, schema.element, item, elementPath(path, schema));
      });
    case "map":
      return block([...(value as MapValue)], ([key, entry]) => {
        sized(key);
        writeAvroState(out, schema.element, entry, elementPath(path, schema));
      });
    case "union": {
      const union = value as UnionValue;
      const branch = branchOf(schema, union);
      out.write(path, "branch", intBytes(union.branch, 4));
      return writeAvroState(out, branch, union.value, branchPath(path, schema, branch));
    }
  }
}
