import { viewAvroValue } from "../../../avro";
import { fieldPath } from "../../../format/field-map";
import type { JsonNode } from "../../../json/node";
import { containerKind } from "../../../jvm/jdk";
import { stringifyJson } from "../../../util/json";
import { floatView, viewToJson, type ValueView, type ViewMember } from "../../../format/value-view";
import type { Program } from "../../../java/program";
import { instantText, isPrintable, momentOfMillis } from "../../../jvm/time";
import { boxedName, classType, type JavaType } from "../../../jvm/types";
import {
  CHARACTER,
  DATE_CLASSES,
  decimalText,
  FLOAT,
  type JavaValue,
  type ValueOf,
} from "../../../jvm/value";
import { contentType, isByteArray, keyType, shownType } from "./content-types";

const LONGEST_QUOTE = 40;

/** A value in the JSON form of docs/flink-state.md. `declared` is the type of what holds it. */
export function viewOf(
  value: JavaValue,
  declared: JavaType,
  path: string,
  program: Program,
): ValueView {
  if (value === null) return { kind: "null", path };
  switch (value.kind) {
    case "computed":
      return { ...value, path };
    case "boolean":
      return { kind: "boolean", value: value.value, path };
    case "integer":
      return integerView(value, path);
    case "float":
      return floatView(value.value, value.className === FLOAT ? 32 : 64, path);
    case "decimal":
      return { kind: "number", text: decimalText(value), path };
    case "text":
      return { kind: "string", value: value.value, path };
    case "enum":
      return { kind: "string", value: value.name, path };
    case "sequence":
      return sequenceView(value, shownType(declared, program), path, program);
    case "map": {
      const type = shownType(declared, program);
      const members = value.entries.map(([key, entry]) => ({
        key: bareText(viewOf(key, keyType(type), path, program)),
        value: viewOf(entry, contentType(type), `${path}{value}`, program),
      }));
      return { kind: "object", members, path };
    }
    case "object":
      return objectView(value, shownType(declared, program), path, program);
    case "avro":
      return viewAvroValue(value.schema, value.value, path);
    case "verbatim":
      return verbatimView(value.node, path);
  }
}

/** A value as a sentence quotes it. */
export function quote(view: ValueView): string {
  const text = view.kind === "computed" ? view.expression : stringifyJson(viewToJson(view));
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

function bareText(view: ValueView): string {
  return view.kind === "string" ? view.value : stringifyJson(viewToJson(view));
}

function integerView({ className, value }: ValueOf<"integer">, path: string): ValueView {
  if (className === CHARACTER)
    return { kind: "string", value: String.fromCharCode(Number(value)), path };
  const moment = DATE_CLASSES.includes(className) ? momentOfMillis(Number(value)) : undefined;
  const reading = moment && isPrintable(moment) ? instantText(moment) : undefined;
  return { kind: "number", text: String(value), reading, path };
}

function sequenceView(
  value: ValueOf<"sequence">,
  type: JavaType,
  path: string,
  program: Program,
): ValueView {
  if (isByteArray(value.className) && value.items.every((item) => item?.kind === "integer")) {
    const bytes = value.items.map((item) => String.fromCharCode(Number(item.value) & 0xff));
    return { kind: "string", value: btoa(bytes.join("")), path };
  }
  const items = value.items.map((item) => viewOf(item, contentType(type), `${path}[]`, program));
  if (containerKind(value.className) !== "set") return { kind: "array", items, path };

  // A set has no order of its own, so its JSON text gives it one.
  const sorted = items
    .map((item) => ({ item, text: stringifyJson(viewToJson(item)) }))
    .toSorted((a, b) => (a.text < b.text ? -1 : 1));
  return { kind: "array", items: sorted.map(({ item }) => item), path };
}

function objectView(
  value: ValueOf<"object">,
  declared: JavaType,
  path: string,
  program: Program,
): ValueView {
  const isDeclared = value.className === boxedName(declared);
  const members = new Map<string, ViewMember>();
  if (!isDeclared) {
    members.set("@class", {
      key: "@class",
      value: { kind: "string", value: value.className, path },
    });
  }
  for (const { field, type } of program.storedFields(
    isDeclared ? declared : classType(value.className),
  )) {
    const inner = value.fields.get(field.name) ?? null;
    members.set(field.name, {
      key: field.name,
      value: viewOf(inner, type, fieldPath(path, field.name), program),
    });
  }
  return { kind: "object", members: [...members.values()], path };
}

function verbatimView(node: JsonNode, path: string): ValueView {
  if (node.kind === "array") {
    return { kind: "array", items: node.items.map((item) => verbatimView(item, path)), path };
  }
  if (node.kind === "object") {
    const members = [...node.members].map(([key, value]) => ({
      key,
      value: verbatimView(value, path),
    }));
    return { kind: "object", members, path };
  }
  const { range: _range, ...scalar } = node;
  return { ...scalar, path };
}
