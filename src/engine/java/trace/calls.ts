import type { Node } from "web-tree-sitter";
import { classType, simpleName } from "../../jvm/types";
import { constantsOf, type JavaClass } from "../model";
import { argumentsOf, childrenOf, part, partText } from "../nodes";
import { importsOf } from "../run/names";
import { Scope } from "../scope";
import { jdkCall } from "./jdk";
import {
  bindArguments,
  inheritedMethods,
  methodsOf,
  overloadOf,
  parametersOf,
  type Method,
} from "./methods";
import { create, enumConstant, frameIn } from "./objects";
import {
  constant,
  opaque,
  type Call,
  type Frame,
  type Lambda,
  type Site,
  type Traced,
  type TracedObject,
} from "./traced";
import type { Tracer } from "./tracer";
import { classNamedBy, selvesOf } from "./variables";

export function evaluateCall(node: Node, frame: Frame, tracer: Tracer): Traced {
  const object = part(node, "object");
  const className = object && classNamedBy(object, frame);
  const isOnValue = object && className === undefined && object.type !== "super";
  const receiver = isOnValue ? tracer.evaluate(object, frame) : undefined;
  const args = argumentsOf(node).map((each) => tracer.evaluate(each, frame));
  const call: Call = { node, frame, name: partText(node, "name"), receiver, args };
  if (className !== undefined) return callStatic(className, call, tracer);
  if (object?.type === "super") return callSuper(call, tracer) ?? callLibrary(call, tracer);
  return receiver
    ? callOn(receiver, call, tracer)
    : (callUnqualified(call, tracer) ?? callLibrary(call, tracer));
}

function callOn(receiver: Traced, call: Call, tracer: Tracer): Traced {
  if (receiver.kind === "lambda") return callLambda(receiver, call.args, tracer);
  if (receiver.kind === "handle") {
    tracer.handleCalls++;
    return receiver.call(call) ?? opaque(call);
  }
  const own =
    receiver.kind === "object"
      ? callMethod(receiver, methodsOf(receiver, tracer.program), call, tracer)
      : undefined;
  return own ?? callLibrary(call, tracer);
}

function callStatic(className: string, call: Call, tracer: Tracer): Traced {
  const javaClass = tracer.program.classes.get(className);
  if (javaClass?.kind === "enum" && call.name === "values") {
    return {
      kind: "list",
      items: constantsOf(javaClass).flatMap((name) => enumConstant(className, name, tracer) ?? []),
    };
  }
  const own = javaClass && callInClass(javaClass, call, tracer);
  return own ?? callLibrary({ ...call, className: simpleName(className) }, tracer);
}

function callSuper(call: Call, tracer: Tracer): Traced | undefined {
  const { self, scope } = call.frame;
  const isAnonymous = self?.anonymousBody !== undefined && scope === self.frame.scope;
  const superclass = isAnonymous
    ? self.javaClass
    : tracer.program.find(scope.owner?.superclass?.name);
  return superclass && callMethod(self, inheritedMethods(superclass, tracer.program), call, tracer);
}

/** A bare name is a method of this object, of one around it, or one that is imported. */
function callUnqualified(call: Call, tracer: Tracer): Traced | undefined {
  const { scope } = call.frame;
  for (const self of selvesOf(call.frame)) {
    const result = callMethod(self, methodsOf(self, tracer.program), call, tracer);
    if (result) return result;
  }
  const imported = importsOf(call.name, scope).flatMap(
    (name) => tracer.program.classes.get(name) ?? [],
  );
  for (const javaClass of [...scope.enclosingClasses(), ...imported]) {
    const result = callInClass(javaClass, call, tracer);
    if (result) return result;
  }
  return undefined;
}

function callInClass(javaClass: JavaClass, call: Call, tracer: Tracer): Traced | undefined {
  return callMethod(undefined, inheritedMethods(javaClass, tracer.program), call, tracer);
}

function callMethod(
  self: TracedObject | undefined,
  methods: Method[],
  call: Call,
  tracer: Tracer,
): Traced | undefined {
  const method = overloadOf(
    methods.filter(({ name }) => name === call.name),
    call.args,
  );
  return method && invoke(method, self, call, tracer);
}

export function invoke(
  method: Method,
  self: TracedObject | undefined,
  call: Call,
  tracer: Tracer,
): Traced {
  const { body, owner, accesses, returns } = method;
  const [argument] = call.args;
  if (accesses && self) {
    if (argument) self.fields.set(accesses.name, argument);
    return (argument ? self : self.fields.get(accesses.name)) ?? opaque(call);
  }
  if (!body || tracer.running.has(body.id)) return callLibrary(call, tracer);
  const scope = owner && Scope.inside(tracer.program, owner);
  const frame = self
    ? frameIn(self, owner, tracer)
    : { scope: scope ?? call.frame.scope, locals: new Map() };
  bindArguments(method.parameters, call.args, frame, tracer);
  const result = tracer.run(body, frame);
  if (returns && result.kind === "handle") result.returnedBy?.(call, returns);
  return returns ? tracer.typed(result, returns) : result;
}

/** Calls a method as a caller out of sight would: with arguments of which only the types are known. */
export function invokeFromOutside(
  method: Method,
  self: TracedObject | undefined,
  site: Site,
  tracer: Tracer,
): Traced {
  const args = method.parameters.map(({ name, type }) => opaque({ ...site, name }, type));
  return invoke(method, self, { ...site, name: method.name, args }, tracer);
}

function callLambda({ node, frame: outer }: Lambda, args: Traced[], tracer: Tracer): Traced {
  if (node.type === "method_reference") return callReference({ node, frame: outer }, args, tracer);
  const frame: Frame = { scope: outer.scope, self: outer.self, locals: new Map(), outer };
  const body = part(node, "body") ?? node;
  if (tracer.running.has(body.id)) return opaque({ node, frame });
  parametersOf(node, outer).forEach(({ name }, at) =>
    frame.locals.set(name, args[at] ?? opaque({ node, frame, name })),
  );
  return tracer.run(body, frame);
}

function callReference(site: Site, args: Traced[], tracer: Tracer): Traced {
  const [target = site.node] = childrenOf(site.node);
  const name = site.node.lastChild?.text ?? "";
  const className = classNamedBy(target, site.frame);
  if (name === "new") return create(classType(className ?? ""), args, site, tracer);
  if (className === undefined) {
    const receiver = tracer.evaluate(target, site.frame);
    return callOn(receiver, { ...site, name, receiver, args }, tracer);
  }
  const [receiver, ...rest] = args;
  const isOnArgument =
    receiver?.kind === "handle" ||
    (receiver?.kind === "object" && receiver.javaClass?.name === className);
  const javaClass = tracer.program.classes.get(className);
  const ofClass = javaClass && callInClass(javaClass, { ...site, name, args }, tracer);
  if (ofClass || !isOnArgument)
    return ofClass ?? callStatic(className, { ...site, name, args }, tracer);
  return callOn(receiver, { ...site, name, receiver, args: rest }, tracer);
}

/** A call that leaves the sources. */
function callLibrary(call: Call, tracer: Tracer): Traced {
  const { receiver, name, args } = call;
  const [first] = args;
  if (receiver?.kind === "list" && name === "forEach" && first?.kind === "lambda") {
    for (const item of receiver.items.slice()) callLambda(first, [item], tracer);
    return constant(null);
  }
  const known = jdkCall(call, tracer.guesses.length > 0) ?? tracer.library.call(call);
  if (known) return known;

  if (receiver?.kind === "opaque") receiver.calls.push(call);
  // A library may run a lambda that it is given, as `forEach` and `ifPresent` do.
  for (const lambda of args.filter((arg) => arg.kind === "lambda")) {
    tracer.guessing({ ...call, on: receiver ?? opaque(call) }, () =>
      callLambda(lambda, [], tracer),
    );
  }
  return opaque(call);
}
