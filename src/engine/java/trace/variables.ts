import type { Node } from "web-tree-sitter";
import { simpleName } from "../../jvm/types";
import { isInstanceField, type JavaField } from "../model";
import { childrenOf, dottedName, part, partText } from "../nodes";
import { membersOf } from "../read-classes";
import { fieldInScope, importsOf, memberField } from "../run/names";
import { Scope } from "../scope";
import { enumConstant } from "./objects";
import { eitherOf } from "./operators";
import { constant, numberIn, opaque, type Frame, type Traced, type TracedObject } from "./traced";
import type { Tracer } from "./tracer";

/** The value of an identifier, a field access or an array's element. */
export function readVariable(node: Node, frame: Frame, tracer: Tracer): Traced {
  const site = { node, frame };
  if (node.type === "identifier") return readName(node, frame, tracer) ?? opaque(site);
  if (node.type === "array_access") {
    const [array, index] = childrenOf(node).map((each) => tracer.evaluate(each, frame));
    const item = array?.kind === "list" ? array.items[numberIn(index) ?? -1] : undefined;
    return item ?? opaque({ ...site, name: "at", receiver: array, args: index ? [index] : [] });
  }

  const [object = node, name] = [part(node, "object"), partText(node, "field")];
  if (name === "this") return selvesOf(frame).at(-1) ?? opaque(site);
  const className = classNamedBy(object, frame);
  if (className !== undefined) {
    return (
      readStatic(className, name, frame, tracer) ??
      opaque({ ...site, name, className: simpleName(className) })
    );
  }
  const receiver = tracer.evaluate(object, frame);
  if (receiver.kind === "list" && name === "length") return constant(receiver.items.length);
  const field = receiver.kind === "object" ? receiver.fields.get(name) : undefined;
  return field ?? opaque({ ...site, name, receiver });
}

function readName(node: Node, frame: Frame, tracer: Tracer): Traced | undefined {
  const name = node.text;
  const held = holderOf(name, frame)?.get(name);
  if (held) return held;
  const field = fieldInScope(frame.scope, name);
  if (field)
    return isInstanceField(field)
      ? opaque({ node, frame }, field.type)
      : readStaticField(field, tracer);
  const homes = [
    ...frame.scope.enclosingClasses().map((each) => each.name),
    ...importsOf(name, frame.scope),
  ];
  return homes.map((home) => readStatic(home, name, frame, tracer)).find(Boolean);
}

/** The local variables or the object's fields among which a bare name is found. */
function holderOf(name: string, start: Frame): Map<string, Traced> | undefined {
  for (let frame: Frame | undefined = start; frame; frame = frame.outer) {
    if (frame.locals.has(name)) return frame.locals;
    if (frame.self?.fields.has(name)) return frame.self.fields;
  }
  return undefined;
}

/** `this`, and the objects around it. */
export function selvesOf(start: Frame): TracedObject[] {
  const selves = new Set<TracedObject>();
  for (let frame: Frame | undefined = start; frame; frame = frame.outer)
    if (frame.self) selves.add(frame.self);
  return [...selves];
}

function readStatic(
  className: string,
  name: string,
  frame: Frame,
  tracer: Tracer,
): Traced | undefined {
  const field = memberField(frame.scope, className, name);
  return field ? readStaticField(field, tracer) : enumConstant(className, name, tracer);
}

/** A static field is worked out when it is first read, from its initializer or a static block. */
export function readStaticField(field: JavaField, tracer: Tracer): Traced | undefined {
  const { owner, initializer, name, type } = field;
  const scope = Scope.inside(tracer.program, owner);
  if (tracer.statics.has(field) || !scope || !owner.node) return tracer.statics.get(field);
  const frame: Frame = { scope, locals: new Map() };
  // Set beforehand, so that initializers which refer to each other end.
  tracer.statics.set(field, opaque({ node: initializer ?? owner.node, frame, name }, type));
  // A class is initialized whichever branch first needs it.
  const guesses = tracer.guesses.splice(0);
  if (initializer)
    tracer.statics.set(field, tracer.typed(tracer.evaluate(initializer, frame), type));
  for (const block of initializer ? [] : membersOf(owner.node)) {
    const [body] = block.type === "static_initializer" ? childrenOf(block) : [];
    if (body && !tracer.reached.has(body.id)) tracer.run(body, frame);
  }
  tracer.guesses.push(...guesses);
  return tracer.statics.get(field);
}

export function writeVariable(node: Node, value: Traced, frame: Frame, tracer: Tracer): void {
  const isField = node.type === "field_access";
  const name = isField ? partText(node, "field") : node.text;
  const object = isField ? part(node, "object") : undefined;
  const className = object && classNamedBy(object, frame);
  const receiver = object && className === undefined ? tracer.evaluate(object, frame) : undefined;
  const own = receiver?.kind === "object" ? receiver : undefined;
  const field = object
    ? memberField(frame.scope, className ?? own?.javaClass?.name ?? "", name)
    : fieldInScope(frame.scope, name);

  const holder = object ? own?.fields : holderOf(name, frame);
  const isLocal =
    holder !== undefined && !object && !selvesOf(frame).some(({ fields }) => fields === holder);
  if (field && !isLocal) tracer.typed(value, field.type);
  const earlier = holder?.get(name);
  // After a branch that may not have been taken, a name may still be what it was.
  const isDoubtful = earlier?.kind === "constant" && tracer.guesses.length > 0;
  const held = isDoubtful ? eitherOf(earlier, value, { node, frame }) : value;
  if (holder) holder.set(name, held);
  else if (field && !isInstanceField(field)) tracer.statics.set(field, held);
  else if (!object) frame.self?.fields.set(name, held);
}

/** The class in front of a dot, unless what stands there is a value. By convention it has a capital. */
export function classNamedBy(node: Node, frame: Frame): string | undefined {
  if (node.type !== "identifier" && node.type !== "field_access") return undefined;
  const name = dottedName(node);
  const [first = ""] = name.split(".");
  const isVariable =
    holderOf(first, frame) !== undefined || fieldInScope(frame.scope, first) !== undefined;
  if (isVariable || !/^[\w$.]+$/.test(name) || first === "this") return undefined;
  const known = frame.scope.program.find(frame.scope.findClass(name));
  if (known) return known.name;
  return /^[A-Z].*[a-z]|^CEP$/.test(simpleName(name)) ? name : undefined;
}
