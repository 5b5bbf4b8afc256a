import { labelOf, viewAvroValue } from "../avro";
import { fieldPath } from "../format/field-map";
import type { ValueView } from "../format/value-view";
import { Program } from "../java/program";
import { boxedName, OBJECT } from "../jvm/types";
import type { JavaValue } from "../jvm/value";
import { bareText, classMember, inSetOrder, viewOf } from "../flink/source/values/view";
import { avroScalar, exportedAvro } from "./avro-shape";
import { optionFor, type Shape } from "./shape";

/** Stands in where a value is shown without looking up any class. */
const NO_CLASSES = new Program();

/** A value as the export leaves it. Only Avro's values differ from what the engine holds. */
export function exported(value: JavaValue): JavaValue {
  return value?.kind === "avro" ? exportedAvro(value.schema, value.value) : value;
}

/** A value in the same JSON form as the Records pane, but with room for decisions at any depth. */
export function viewByShape(held: JavaValue, shape: Shape, path: string): ValueView {
  const value = exported(held);
  if (value === null || value.kind === "computed") return viewOf(value, OBJECT, path, NO_CLASSES);
  if (shape.kind === "optional") return viewByShape(value, shape.content, path);
  if (shape.inUnion && shape.schema) {
    const inner = viewByShape(value, { ...shape, inUnion: false }, path);
    const members = [{ key: labelOf(shape.schema), value: inner }];
    return { kind: "object", members, wrapsUnion: true, path };
  }

  const option = shape.kind === "choice" && optionFor(shape.options, value);
  if (option) {
    const view = viewByShape(value, option, path);
    const isSubclass = shape.type && boxedName(shape.type) !== value.className;
    if (!isSubclass || view.kind !== "object") return view;
    return { ...view, members: [classMember(value.className, path), ...view.members] };
  }
  if (shape.kind === "object" && value.kind === "object") {
    const members = shape.fields().map(({ name, shape: inner }) => ({
      key: name,
      value: viewByShape(value.fields.get(name) ?? null, inner, fieldPath(path, name)),
    }));
    return { kind: "object", members, path };
  }
  if (shape.kind === "sequence" && value.kind === "sequence") {
    const items = value.items.map((item) => viewByShape(item, shape.element, `${path}[]`));
    return { kind: "array", items: shape.container === "set" ? inSetOrder(items) : items, path };
  }
  if (shape.kind === "map" && value.kind === "map") {
    const members = value.entries.map(([key, entry]) => ({
      key: bareText(viewByShape(key, shape.key, path)),
      value: viewByShape(entry, shape.value, `${path}{value}`),
    }));
    return { kind: "object", members, path };
  }
  const scalar = shape.schema && avroScalar(shape.schema, value);
  if (shape.schema && scalar !== undefined) return viewAvroValue(shape.schema, scalar, path);
  return viewOf(value, shape.type ?? OBJECT, path, NO_CLASSES);
}
