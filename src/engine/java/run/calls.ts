import type { Node } from "web-tree-sitter";
import { constantsOf, type JavaClass, type JavaMethod } from "../model";
import { argumentsOf, childOfType, part, partText } from "../nodes";
import { boxedName } from "../../jvm/types";
import type { JavaValue } from "../../jvm/value";
import { notFollowed, NULL_POINTER, thrown, type Frame } from "./frame";
import { callEnumMethod, callJdkMethod, callOptionalMethod } from "./jdk-methods";
import { createJdkObject } from "./jdk-objects";
import { callStatic } from "./jdk-statics";
import { classNamedBy, importsOf } from "./names";
import { stringOf } from "./operators";
import { overloadFor } from "./overloads";

export function argumentValues(node: Node, frame: Frame): JavaValue[] {
  return argumentsOf(node).map((arg) => frame.interpreter.evaluate(arg, frame));
}

export function create(node: Node, frame: Frame): JavaValue {
  if (childOfType(node, "class_body")) notFollowed();
  const { scope, interpreter } = frame;
  const className = boxedName(scope.type(part(node, "type")));
  const javaClass = scope.program.find(className);
  const args = argumentValues(node, frame);
  return javaClass?.file
    ? interpreter.construct(javaClass, args)
    : createJdkObject(className, args);
}

export function call(node: Node, frame: Frame): JavaValue {
  const name = partText(node, "name");
  const object = part(node, "object");
  if (!object) return callUnqualified(name, argumentValues(node, frame), frame);

  const className = classNamedBy(object, frame);
  if (className !== undefined)
    return callOnClass(className, name, argumentValues(node, frame), frame);

  const target = frame.interpreter.evaluate(object, frame);
  if (target?.kind === "computed") notFollowed();
  const args = argumentValues(node, frame);
  const ofOptional = callOptionalMethod(target, name, args);
  if (ofOptional !== undefined) return ofOptional;
  if (target === null) thrown(NULL_POINTER);
  if (target.kind === "enum") return callEnumMethod(target, name, args, frame.scope.program);
  if (target.kind !== "object") return callJdkMethod(target, name, args);
  const methods = methodsNamed(frame.scope.program.find(target.className), name, frame);
  return frame.interpreter.invoke(overloadFor(methods, args), target, args);
}

function callUnqualified(name: string, args: JavaValue[], frame: Frame): JavaValue {
  const { scope, self, interpreter } = frame;
  const ofObject = methodsNamed(scope.program.find(self?.className), name, frame);
  const inSight = scope
    .enclosingClasses()
    .map((javaClass) => methodsNamed(javaClass, name, frame))
    .find((found) => found.length > 0);
  if (inSight || ofObject.length > 0) {
    const method = overloadFor(inSight ?? ofObject, args);
    // A subclass cannot override a private or a static method.
    const isFixed = method.modifiers.has("private") || method.modifiers.has("static");
    const called = isFixed || ofObject.length === 0 ? method : overloadFor(ofObject, args);
    return interpreter.invoke(called, self, args);
  }
  const [className, ...others] = importsOf(name, scope);
  if (className === undefined || others.length > 0) notFollowed();
  return callOnClass(className, name, args, frame);
}

function callOnClass(className: string, name: string, args: JavaValue[], frame: Frame): JavaValue {
  const javaClass = frame.scope.program.find(className);
  if (javaClass?.kind === "enum" && name === "valueOf") {
    // An enum may have a `valueOf` of its own, such as one by number.
    if (methodsNamed(javaClass, name, frame).length > 0) notFollowed();
    const constant = stringOf(args[0] ?? null);
    return constantsOf(javaClass).includes(constant)
      ? { kind: "enum", className, name: constant }
      : thrown(`java.lang.IllegalArgumentException: No enum constant ${className}.${constant}`);
  }
  if (!javaClass?.file) return callStatic(className, name, args);
  const method = overloadFor(methodsNamed(javaClass, name, frame), args);
  return frame.interpreter.invoke(method, undefined, args);
}

function methodsNamed(javaClass: JavaClass | undefined, name: string, frame: Frame): JavaMethod[] {
  return javaClass ? frame.scope.program.methodsNamed(javaClass, name) : [];
}
