import { boxedName, simpleName } from "../../jvm/types";
import {
  constant,
  numberIn,
  opaque,
  textIn,
  type Call,
  type Constant,
  type Traced,
  type TracedList,
} from "./traced";

// The few methods of the JDK with which people build names, numbers and lists of streams.

const ON_TEXT = new Map<string, (text: string, ...args: string[]) => Constant["value"]>([
  ["toLowerCase", (text) => text.toLowerCase()],
  ["toUpperCase", (text) => text.toUpperCase()],
  ["trim", (text) => text.trim()],
  ["toString", (text) => text],
  ["isEmpty", (text) => text === ""],
  ["equals", (text, other) => text === other],
  ["concat", (text, other = "") => text + other],
  ["replace", (text, from = "", to = "") => text.split(from).join(to)],
]);

/** `isGuessed`: the call may not happen, so a list that it adds to no longer has known elements. */
export function jdkCall(call: Call, isGuessed: boolean): Traced | undefined {
  const { receiver, name, args } = call;
  if (/^(requireNonNull|checkNotNull|unmodifiable\w+)$/.test(name)) return args[0];
  if (receiver?.kind === "list") return onList(receiver, call, isGuessed);
  const text = textIn(receiver);
  if (receiver && text !== undefined) {
    // The one argument that changes nothing of a name is the locale of `toLowerCase`.
    const texts = name.endsWith("Case") ? [] : args.map(textOf);
    const result = texts.includes(undefined)
      ? undefined
      : ON_TEXT.get(name)?.(text, ...(texts as string[]));
    return result === undefined ? undefined : constant(result, receiver, ...args);
  }
  return ofClassOrConstant(call) ?? staticCall(call);
}

function textOf(value: Traced): string | undefined {
  if (value.kind === "constant") return String(value.value);
  return value.kind === "object" ? value.constantName : undefined;
}

function onList(list: TracedList, call: Call, isGuessed: boolean): Traced | undefined {
  const [first] = call.args;
  switch (call.name) {
    case "add":
      if (first) list.items.push(isGuessed && first.kind !== "handle" ? opaque(call) : first);
      return constant(true);
    case "get":
      return list.items[numberIn(first) ?? -1];
    case "size":
      return constant(list.items.length);
    case "toArray":
    case "stream":
      return list;
    default:
      return undefined;
  }
}

function ofClassOrConstant(call: Call): Traced | undefined {
  const { receiver, name, frame } = call;
  const self = receiver ?? frame.self;
  if (self?.kind === "object" && name === "getClass")
    return opaque({ ...call, name: "class" }, self.type);
  if (self?.kind === "object" && self.constantName && /^(name|toString)$/.test(name))
    return constant(self.constantName);
  if (receiver?.kind !== "opaque" || receiver.name !== "class" || !receiver.type) return undefined;
  const className = boxedName(receiver.type);
  if (name === "getSimpleName") return constant(simpleName(className));
  if (name === "getCanonicalName") return constant(className);
  return name === "getName"
    ? constant(frame.scope.program.find(className)?.binaryName ?? className)
    : undefined;
}

function staticCall({ className, name, args, node }: Call): Traced | undefined {
  const [first, ...rest] = args;
  const isNewList = node.type === "object_creation_expression" && /^(Array|Linked)List$/.test(name);
  if (isNewList && !first) return { kind: "list", items: [] };
  if (
    /^(List\.of|Arrays\.asList|Stream\.of|Collections\.singletonList)$/.test(`${className}.${name}`)
  ) {
    return first?.kind === "list" && rest.length === 0 ? first : { kind: "list", items: args };
  }
  const texts = args.map(textOf);
  const [text, ...others] = texts;
  if (!first || text === undefined || texts.includes(undefined)) return undefined;
  switch (`${className}.${name}`) {
    case "String.valueOf":
      return constant(text, first);
    case "String.format":
      return /%[^sd]/.test(text)
        ? undefined
        : constant(
            text.replace(/%[sd]/g, () => others.shift() ?? ""),
            ...args,
          );
    case "String.join":
      return constant(others.join(text), ...args);
    case "Integer.parseInt":
    case "Integer.valueOf":
      return constant(Number(text), first);
    default:
      return undefined;
  }
}
