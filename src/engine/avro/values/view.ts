import { fieldPath } from "../../format/field-map";
import { floatView, viewText, type ValueView } from "../../format/value-view";
import { branchPath, elementPath } from "../paths";
import { labelOf, type AvroSchema } from "../schema";
import { readingOf } from "./readings";
import { latin1Text, utf8Text } from "./text";
import { branchOf, valueAt, type AvroValue, type MapValue, type UnionValue } from "./value";

const LONGEST_EXCERPT = 48;

/** A value in Avro's JSON encoding, with a `reading` wherever a logical type gives one. */
export function viewAvroValue(schema: AvroSchema, value: AvroValue, path: string): ValueView {
  switch (schema.kind) {
    case "record": {
      const members = schema.fields.map(({ name, type, position }) => ({
        key: name,
        value: viewAvroValue(type, valueAt(value, position), fieldPath(path, name)),
      }));
      return { kind: "object", members, path };
    }
    case "array": {
      const inner = elementPath(path, schema);
      const items = (value as AvroValue[]).map((it) => viewAvroValue(schema.element, it, inner));
      return { kind: "array", items, path };
    }
    case "map": {
      const members = [...(value as MapValue)].map(([key, entry]) => ({
        key,
        value: viewAvroValue(schema.element, entry, elementPath(path, schema)),
      }));
      return { kind: "object", members, path };
    }
    case "union": {
      const union = value as UnionValue;
      const branch = branchOf(schema, union);
      const inner = viewAvroValue(branch, union.value, branchPath(path, schema, branch));
      if (branch.kind === "null") return inner;
      const members = [{ key: labelOf(branch), value: inner }];
      return { kind: "object", members, wrapsUnion: true, path };
    }
    default: {
      const view = scalarView(schema, value, path);
      const reading = readingOf(schema, value);
      return reading === undefined ? view : { ...view, reading };
    }
  }
}

export function scalarView({ kind }: AvroSchema, value: AvroValue, path: string): ValueView {
  switch (kind) {
    case "null":
      return { kind, path };
    case "boolean":
      return { kind, value: value as boolean, path };
    case "int":
    case "long":
      return { kind: "number", text: (value as number | bigint).toString(), path };
    case "float":
    case "double":
      return floatView(value as number, kind === "float" ? 32 : 64, path);
    case "bytes":
    case "fixed":
      return { kind: "string", value: latin1Text(value as Uint8Array), path };
    default:
      return { kind: "string", value: utf8Text(value as string | Uint8Array), path };
  }
}

/** A value as a sentence quotes it: short, bare, and as a person reads it. */
export function quoteValue(schema: AvroSchema, value: AvroValue): string {
  if (schema.kind === "union") {
    const union = value as UnionValue;
    return quoteValue(branchOf(schema, union), union.value);
  }
  const view = viewAvroValue(schema, value, "");
  const text = view.reading ?? viewText(view);
  return text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;
}
