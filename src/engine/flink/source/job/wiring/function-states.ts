import { invokeFromOutside } from "../../../../java/trace/calls";
import { methodsOf, type Method } from "../../../../java/trace/methods";
import {
  opaque,
  textIn,
  type Call,
  type Opaque,
  type Traced,
  type TracedObject,
} from "../../../../java/trace/traced";
import type { Library, Tracer } from "../../../../java/trace/tracer";
import { descriptorsIn, isDescriptor, stateOf } from "./descriptors";
import { concrete, supertypeLike } from "./functions";
import type { TracedState } from "./stream-graph";

/** Flink calls these before any record, and they may ask for state through any helper. */
const LIFE_CYCLE = ["open", "initializeState"];

/** The states that a function asks for, and those of the functions that a library wraps. */
export function statesOf(value: Traced | undefined, tracer: Tracer): TracedState[] {
  const values = new Set(value ? [value] : []);
  const states: TracedState[] = [];
  for (const each of values) {
    if (each.kind === "object") states.push(...statesOfObject(each, tracer));
    if (each.kind !== "opaque") continue;
    for (const inner of [each.receiver ?? [], each.args].flat()) values.add(inner);
  }
  return states;
}

function statesOfObject(self: TracedObject, tracer: Tracer): TracedState[] {
  const stores = new StateStores();
  for (const field of self.fields.values()) stores.add(descriptorsIn(field));
  stores.during(tracer, () => {
    const methods = methodsOf(self, tracer.program);
    const lifeCycle = LIFE_CYCLE.flatMap(
      (name) => methods.find((each) => each.name === name) ?? [],
    );
    for (const method of lifeCycle) invokeFromOutside(method, self, self, tracer);
    // A method that those have called has run with its real arguments, and is not run again without.
    for (const method of methods.filter(mayAskForState)) {
      if (!method.body || tracer.reached.has(method.body.id)) continue;
      invokeFromOutside(method, self, self, tracer);
    }
  });
  return [...stores.states(), ...listCheckpointed(self, tracer)];
}

/** Reading or writing a state, as in `lastState.value()`, asks for no new one. */
const USE_OF_STATE =
  /\w+\s*\.\s*(value|update|clear|get|add|addAll|put|putAll|remove|contains|entries|keys|values|isEmpty)\s*\(/g;

function mayAskForState({ name, body }: Method): boolean {
  if (name === "main" || LIFE_CYCLE.includes(name) || !body) return false;
  return /state|RuntimeContext/i.test(body.text.replace(USE_OF_STATE, ""));
}

/** Stands in for Flink's state stores while a function's code is traced. */
export class StateStores implements Library {
  /** Each descriptor, with the calls that ask a store for it. */
  private readonly uses = new Map<Opaque, Call[]>();

  private readonly ofHelpers: TracedState[] = [];

  add(descriptors: Opaque[], use?: Call): void {
    for (const descriptor of descriptors) {
      this.uses.set(descriptor, [...(this.uses.get(descriptor) ?? []), ...(use ? [use] : [])]);
    }
  }

  call(call: Call): Traced | undefined {
    if (/^get\w*State$|^applyToKeyedState$/.test(call.name))
      this.add(descriptorsIn(call.args[0]), call);
    if (!isDescriptor(call)) {
      this.ofHelpers.push(...stateOfHelper(call));
      return undefined;
    }
    const descriptor = opaque(
      call,
      call.frame.scope.type(call.node.childForFieldName("type") ?? undefined),
    );
    this.add([descriptor]);
    return descriptor;
  }

  /** A function's code wires nothing, and runs whichever branch of the job has made it. */
  during(tracer: Tracer, trace: () => void): void {
    const { library } = tracer;
    const guesses = tracer.guesses.splice(0);
    const reached = new Set(tracer.reached);
    tracer.reached.clear();
    tracer.library = this;
    try {
      trace();
    } finally {
      tracer.library = library;
      tracer.guesses.push(...guesses);
      for (const id of reached) tracer.reached.add(id);
    }
  }

  /** A descriptor that is not seen to be used counts too, since a store out of sight may get it. */
  states(): TracedState[] {
    const declared = [...this.uses].flatMap(([descriptor, uses]) =>
      uses.length === 0 ? stateOf(descriptor) : uses.flatMap((use) => stateOf(descriptor, use)),
    );
    return [...declared, ...this.ofHelpers];
  }
}

/** A helper out of sight, as in `States.value(getRuntimeContext(), "last", Click.class)`. */
function stateOfHelper(call: Call): TracedState[] {
  const { className = "", name, args } = call;
  const opaques = args.filter((arg) => arg.kind === "opaque");
  const getsStore = opaques.some((arg) => /^get(RuntimeContext|\w+StateStore)$/.test(arg.name));
  const type = opaques.find(
    (arg) => arg.name === "class" || /^Type(s|Information)$/.test(arg.className ?? ""),
  );
  const isForState = type !== undefined || /state/i.test(className + name);
  if (!getsStore || !isForState || args.some((arg) => descriptorsIn(arg).length > 0)) return [];
  const named = args.find((arg) => textIn(arg) !== undefined);
  return [{ name: named ?? name, kind: "value", site: call, value: { info: type } }];
}

/** `StreamingFunctionUtils` keeps such a function's list under this name, with Java's serialization. */
function listCheckpointed(self: TracedObject, { program }: Tracer): TracedState[] {
  const checkpointed = supertypeLike(/^ListCheckpointed$/, self, program);
  if (!checkpointed) return [];
  const value = { type: concrete(checkpointed.args[0]) };
  return [{ name: "_default_", kind: "operator-list", site: self, value, isJavaSerialized: true }];
}
