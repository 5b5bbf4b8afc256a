import type { Node } from "web-tree-sitter";
import { isInstanceField, type JavaField } from "../model";
import { childrenOf, dottedName, part, partText } from "../nodes";
import type { Scope } from "../scope";
import { classType, isPrimitiveName, simpleName, type JavaType } from "../../jvm/types";
import { INTEGER, integerValue, type JavaValue, type ValueOf } from "../../jvm/value";
import { notFollowed, NULL_POINTER, thrown, type Frame } from "./frame";
import { JDK_CONSTANTS } from "./jdk-constants";
import { assigned } from "./operators";

const LONGEST_CLASS_NAME = 500;

/** Something that holds a value: a local variable, a field or a constant. */
export interface Slot {
  get(): JavaValue;
  set(value: JavaValue): void;
}

/** What an identifier or a field access stands for, if it is a slot that we can see. */
export function slotOf(node: Node, frame: Frame): Slot | undefined {
  if (node.type === "identifier") return namedSlot(node.text, frame);
  if (node.type === "array_access") return elementSlot(node, frame);
  const object = node.type === "field_access" ? part(node, "object") : undefined;
  if (!object) return undefined;
  const name = partText(node, "field");
  if (object.type === "super") return frame.self && fieldSlot(frame.self, name, frame);
  const className = classNamedBy(object, frame);
  if (className !== undefined) return staticSlot(className, name, frame);

  const holder = frame.interpreter.evaluate(object, frame);
  if (holder === null) thrown(NULL_POINTER);
  if (holder.kind === "sequence" && name === "length")
    return readOnly(() => integerValue(BigInt(holder.items.length), INTEGER));
  return holder.kind === "object" ? fieldSlot(holder, name, frame) : undefined;
}

function elementSlot(node: Node, frame: Frame): Slot | undefined {
  const [array, index] = childrenOf(node).map((each) => frame.interpreter.evaluate(each, frame));
  if (array?.kind !== "sequence" || index?.kind !== "integer") return undefined;
  const at = Number(index.value);
  const { length } = array.items;
  if (at < 0 || at >= length)
    thrown(
      `java.lang.ArrayIndexOutOfBoundsException: Index ${at} out of bounds for length ${length}`,
    );
  const name = array.className.slice(0, -"[]".length);
  const type: JavaType = isPrimitiveName(name) ? { kind: "primitive", name } : classType(name);
  return {
    get: () => array.items[at] ?? null,
    set: (value) => (array.items[at] = assigned(value, type)),
  };
}

/** The class in front of a dot, unless what stands there is a value. */
export function classNamedBy(node: Node, frame: Frame): string | undefined {
  if (node.type !== "identifier" && node.type !== "field_access") return undefined;
  if (node.endIndex - node.startIndex > LONGEST_CLASS_NAME) return undefined;
  const name = dottedName(node);
  const [first = ""] = name.split(".");
  if (!/^[\w$.]+$/.test(name) || first === "this" || namedSlot(first, frame)) return undefined;
  const outer = node.type === "field_access" ? name.slice(0, name.lastIndexOf(".")) : "";
  const outerClass = outer && frame.scope.findClass(outer);
  if (outerClass && staticSlot(outerClass, simpleName(name), frame)) return undefined;
  return frame.scope.findClassOrHousehold(name);
}

/** The field that a bare name means here, in this class or in one around it. */
export function fieldInScope(scope: Scope, name: string): JavaField | undefined {
  return scope
    .enclosingClasses()
    .map((around) => memberField(scope, around.name, name))
    .find((field) => field !== undefined);
}

export function memberField(scope: Scope, className: string, name: string): JavaField | undefined {
  const { program } = scope;
  return [...program.supertypeNames(className)]
    .map((each) => program.find(each))
    .map((owner) => owner && program.findField(owner, name))
    .find((field) => field !== undefined);
}

function namedSlot(name: string, frame: Frame): Slot | undefined {
  const local = frame.locals.get(name);
  if (local) {
    return {
      get: () => local.value,
      set: (value) => (local.value = local.type ? assigned(value, local.type) : value),
    };
  }
  const field = fieldInScope(frame.scope, name);
  if (field && isInstanceField(field)) return frame.self && fieldSlot(frame.self, name, frame);
  if (field) return readOnly(() => frame.interpreter.constant(field));
  return importsOf(name, frame.scope)
    .map((className) => staticSlot(className, name, frame))
    .find((slot) => slot !== undefined);
}

/** The classes from which a static import may bring in this name. */
export function importsOf(name: string, { file }: Scope): string[] {
  const imported = file.imports.get(name);
  return imported ? [imported.slice(0, imported.lastIndexOf("."))] : file.wildcardImports;
}

function fieldSlot(holder: ValueOf<"object">, name: string, frame: Frame): Slot | undefined {
  const field = memberField(frame.scope, holder.className, name);
  if (!field || !isInstanceField(field)) return undefined;
  return {
    get: () => holder.fields.get(name) ?? null,
    set: (value) => holder.fields.set(name, assigned(value, field.type)),
  };
}

function staticSlot(className: string, name: string, frame: Frame): Slot | undefined {
  const known = JDK_CONSTANTS.get(`${className}.${name}`);
  if (known) return readOnly(() => known);
  if (frame.scope.program.find(className)?.constants.some((constant) => constant.name === name)) {
    return readOnly(() => ({ kind: "enum", className, name }));
  }
  const field = memberField(frame.scope, className, name);
  return field && readOnly(() => frame.interpreter.constant(field));
}

function readOnly(get: () => JavaValue): Slot {
  return { get, set: notFollowed };
}
