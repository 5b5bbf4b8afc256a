import type { Node } from "web-tree-sitter";
import { classType, simpleName, type JavaType } from "../../jvm/types";
import { isInstanceField, type JavaClass } from "../model";
import { argumentsOf, childOfType, childrenOf, part, partText } from "../nodes";
import { membersOf } from "../read-classes";
import { Scope } from "../scope";
import { bindArguments, overloadOf } from "./methods";
import { constant, opaque, type Frame, type Site, type Traced, type TracedObject } from "./traced";
import type { Tracer } from "./tracer";

/** `new …`. A library's class gives an opaque value, unless the library models it. */
export function create(type: JavaType, args: Traced[], site: Site, tracer: Tracer): Traced {
  const found = tracer.program.classOf(type);
  const javaClass = found?.file ? found : undefined;
  const anonymousBody = childOfType(site.node, "class_body");
  const isCreation =
    site.node.type === "object_creation_expression" || site.node.type === "enum_constant";
  if (!javaClass && !(isCreation && anonymousBody)) {
    const call = { ...site, name: simpleName(type.kind === "class" ? type.name : ""), args };
    return tracer.library.call(call) ?? opaque(call, type);
  }

  const self: TracedObject = { kind: "object", ...site, type, javaClass, args, fields: new Map() };
  if (javaClass) construct(self, javaClass, args, tracer);
  if (isCreation && anonymousBody) initializeAnonymous(self, anonymousBody, tracer);
  return self;
}

/** The frame in which an object's own code runs. It sees the variables around the object's creation. */
export function frameIn(self: TracedObject, owner: JavaClass | undefined, tracer: Tracer): Frame {
  const scope = (owner && Scope.inside(tracer.program, owner)) ?? self.frame.scope;
  const seesOuter = !owner || (owner.outer !== undefined && !owner.modifiers.has("static"));
  return { scope, self, locals: new Map(), outer: seesOuter ? self.frame : undefined };
}

function construct(self: TracedObject, javaClass: JavaClass, args: Traced[], tracer: Tracer): void {
  const frame = frameIn(self, javaClass, tracer);
  const constructor = overloadOf(javaClass.constructors, args);
  const body = constructor?.body;
  if (body && tracer.running.has(body.id)) return;
  if (body) tracer.running.add(body.id);
  bindArguments(constructor?.parameters ?? [], args, frame, tracer);

  const chained = body && childOfType(body, "explicit_constructor_invocation");
  const passed = chained ? argumentsOf(chained).map((each) => tracer.evaluate(each, frame)) : [];
  if (chained && partText(chained, "constructor") === "this") {
    construct(self, javaClass, passed, tracer);
  } else {
    const superclass = tracer.program.find(javaClass.superclass?.name);
    if (superclass?.file) construct(self, superclass, passed, tracer);
    initializeFields(self, javaClass, tracer);
  }
  if (body) tracer.run(body, frame);
  // A record's constructor, and one that Lombok writes, store each parameter in its field.
  if (body?.type !== "constructor_body")
    for (const [name, value] of frame.locals) self.fields.set(name, value);
}

function initializeFields(self: TracedObject, javaClass: JavaClass, tracer: Tracer): void {
  const frame = frameIn(self, javaClass, tracer);
  // A field without a value is opaque, since code out of sight may set it. A plain class's flag is off.
  const isPlain = !javaClass.superclass && javaClass.interfaces.length === 0;
  for (const { name, type, annotations } of javaClass.fields.filter(isInstanceField)) {
    const isFlag =
      isPlain && annotations.length === 0 && type.kind === "primitive" && type.name === "boolean";
    self.fields.set(
      name,
      isFlag ? constant(false) : opaque({ node: self.node, frame, name }, type),
    );
  }
  for (const each of javaClass.initializers) {
    if ("block" in each) tracer.run(each.block, frame);
    if ("block" in each || !each.initializer) continue;
    const value = tracer.typed(tracer.evaluate(each.initializer, frame), each.type);
    // An annotation such as `@Option` lets a library put a setting in its place.
    const isSetting = value.kind === "constant" && each.annotations.length > 0;
    self.fields.set(each.name, isSetting ? { ...value, isAssumed: true } : value);
  }
}

function initializeAnonymous(self: TracedObject, body: Node, tracer: Tracer): void {
  self.anonymousBody = body;
  const frame = frameIn(self, undefined, tracer);
  for (const member of childrenOf(body)) {
    if (member.type === "block") tracer.run(member, frame);
    for (const declarator of member.childrenForFieldName("declarator")) {
      const [name, value] = [partText(declarator, "name"), part(declarator, "value")];
      const initial = value
        ? tracer.evaluate(value, frame)
        : opaque({ node: declarator, frame, name });
      self.fields.set(name, tracer.typed(initial, frame.scope.type(part(member, "type"))));
    }
  }
}

/** Each constant is created once, so that it is the same object wherever it is named. */
export function enumConstant(className: string, name: string, tracer: Tracer): Traced | undefined {
  const key = `${className}.${name}`;
  const javaClass = tracer.program.find(className);
  const scope = javaClass?.kind === "enum" ? Scope.inside(tracer.program, javaClass) : undefined;
  if (tracer.statics.has(key) || !scope || !javaClass?.node) return tracer.statics.get(key);
  const node = membersOf(javaClass.node).find(
    (each) => each.type === "enum_constant" && partText(each, "name") === name,
  );
  if (!node) return undefined;

  const site = { node, frame: { scope, locals: new Map() } };
  tracer.statics.set(key, opaque({ ...site, name }));
  const args = argumentsOf(node).map((each) => tracer.evaluate(each, site.frame));
  const value = create(classType(className), args, site, tracer);
  if (value.kind === "object") value.constantName = name;
  tracer.statics.set(key, value);
  return value;
}
