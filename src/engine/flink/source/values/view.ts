import { viewAvroValue } from "../../../avro";
import { fieldPath } from "../../../format/field-map";
import type { JsonNode } from "../../../json/node";
import { containerKind } from "../../../jvm/jdk";
import { floatView, viewText, type ValueView, type ViewMember } from "../../../format/value-view";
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
  const text = view.kind === "computed" ? view.expression : viewText(view);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** A map's key, which JSON has as a string. */
export function bareText(view: ValueView): string {
  return view.kind === "string" ? view.value : viewText(view);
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
  const isSet = containerKind(value.className) === "set";
  return { kind: "array", items: isSet ? inSetOrder(items) : items, path };
}

/** A set has no order of its own, so its JSON text gives it one. */
export function inSetOrder(items: ValueView[]): ValueView[] {
  return items
    .map((item) => ({ item, text: viewText(item) }))
    .toSorted((a, b) => (a.text < b.text ? -1 : 1))
    .map(({ item }) => item);
}

/** Names the class of an object that is not of the declared one. */
export function classMember(className: string, path: string): ViewMember {
  return { key: "@class", value: { kind: "string", value: className, path } };
}

function objectView(
  value: ValueOf<"object">,
  declared: JavaType,
  path: string,
  program: Program,
): ValueView {
  const isDeclared = value.className === boxedName(declared);
  const members = new Map<string, ViewMember>();
  if (!isDeclared) members.set("@class", classMember(value.className, path));
  const actual = isDeclared ? declared : classType(value.className);
  for (const { field, type } of program.storedFields(actual)) {
    const inner = viewOf(
      value.fields.get(field.name) ?? null,
      type,
      fieldPath(path, field.name),
      program,
    );
    members.set(field.name, { key: field.name, value: inner });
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
