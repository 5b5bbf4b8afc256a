import type { Node } from "web-tree-sitter";
import type { JavaClass, JavaMethod } from "../model";
import { argumentsOf, childOfType, part, partText } from "../nodes";
import { boxedName } from "../types";
import type { JavaValue } from "../value";
import { notFollowed, Thrown, type Frame } from "./frame";
import { callJdkMethod, callStatic, createJdkObject } from "./jdk-calls";
import { classNamedBy, importsOf } from "./names";

export function argumentValues(node: Node, frame: Frame): JavaValue[] {
  return argumentsOf(node).map((arg) => frame.interpreter.evaluate(arg, frame));
}

/** The one candidate that takes so many arguments. Choosing among several is not attempted. */
export function onlyOverload(candidates: JavaMethod[], args: JavaValue[]): JavaMethod {
  const fitting = candidates.filter(({ parameters }) => parameters.length === args.length);
  const [nearest] = fitting;
  const signature = ({ parameters }: JavaMethod): string =>
    parameters.map(({ type }) => boxedName(type)).join();
  // Those with the nearest one's signature are overridden by it.
  const isOnly = nearest && fitting.every((method) => signature(method) === signature(nearest));
  return isOnly ? nearest : notFollowed();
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
  if (target === null) throw new Thrown("java.lang.NullPointerException");
  if (target.kind === "computed") notFollowed();
  const args = argumentValues(node, frame);
  if (target.kind !== "object") return callJdkMethod(target, name, args);
  const methods = methodsNamed(frame.scope.program.find(target.className), name, frame);
  return frame.interpreter.invoke(onlyOverload(methods, args), target, args);
}

function callUnqualified(name: string, args: JavaValue[], frame: Frame): JavaValue {
  const { scope, self, interpreter } = frame;
  const methods = [scope.program.find(self?.className), ...scope.enclosingClasses()]
    .map((javaClass) => methodsNamed(javaClass, name, frame))
    .find((found) => found.length > 0);
  if (methods) return interpreter.invoke(onlyOverload(methods, args), self, args);
  const [className, ...others] = importsOf(name, scope);
  if (className === undefined || others.length > 0) notFollowed();
  return callOnClass(className, name, args, frame);
}

function callOnClass(className: string, name: string, args: JavaValue[], frame: Frame): JavaValue {
  const javaClass = frame.scope.program.find(className);
  if (!javaClass?.file) return callStatic(className, name, args);
  const method = onlyOverload(methodsNamed(javaClass, name, frame), args);
  return frame.interpreter.invoke(method, undefined, args);
}

function methodsNamed(javaClass: JavaClass | undefined, name: string, frame: Frame): JavaMethod[] {
  const lineage = javaClass ? frame.scope.program.lineage(javaClass) : [];
  return lineage.flatMap(({ methods }) => methods.filter((method) => method.name === name));
}
