export type PrimitiveName = keyof typeof WRAPPERS;

export interface ClassType {
  kind: "class";
  /** The full name as source code spells it, with dots before nested classes. */
  name: string;
  args: JavaType[];
}

export interface TypeVariable {
  kind: "variable";
  name: string;
  /** The class or method that declares it. */
  owner: string;
  /** The class that it erases to. */
  bound: string;
}

export type JavaType =
  | ClassType
  | TypeVariable
  | { kind: "primitive"; name: PrimitiveName }
  | { kind: "array"; element: JavaType }
  | { kind: "wildcard"; bound?: JavaType; isLowerBound: boolean };

const WRAPPERS = {
  boolean: "java.lang.Boolean",
  byte: "java.lang.Byte",
  short: "java.lang.Short",
  char: "java.lang.Character",
  int: "java.lang.Integer",
  long: "java.lang.Long",
  float: "java.lang.Float",
  double: "java.lang.Double",
  void: "java.lang.Void",
} as const;

export const OBJECT = classType("java.lang.Object");

export function classType(name: string, args: JavaType[] = []): ClassType {
  return { kind: "class", name, args };
}

export function isPrimitiveName(name: string): name is PrimitiveName {
  return Object.hasOwn(WRAPPERS, name);
}

/** The primitive that a wrapper class holds. */
export function primitiveOf(className: string): PrimitiveName | undefined {
  return Object.keys(WRAPPERS)
    .filter(isPrimitiveName)
    .find((name) => WRAPPERS[name] === className);
}

export function simpleName(fullName: string): string {
  return fullName.slice(fullName.lastIndexOf(".") + 1);
}

/** The type with full names, or with whatever `spell` makes of them. */
export function typeText(type: JavaType, spell = (name: string): string => name): string {
  switch (type.kind) {
    case "class": {
      const args = type.args.map((arg) => typeText(arg, spell)).join(", ");
      return args === "" ? spell(type.name) : `${spell(type.name)}<${args}>`;
    }
    case "array":
      return `${typeText(type.element, spell)}[]`;
    case "wildcard":
      if (!type.bound) return "?";
      return `? ${type.isLowerBound ? "super" : "extends"} ${typeText(type.bound, spell)}`;
    default:
      return type.name;
  }
}

export function shortTypeText(type: JavaType): string {
  return typeText(type, simpleName);
}

export function sameType(a: JavaType, b: JavaType): boolean {
  return typeText(a) === typeText(b);
}

/** What is left of the type at run time. */
export function erase(type: JavaType): JavaType {
  const known = upperBound(type);
  if (known.kind === "array") return { kind: "array", element: erase(known.element) };
  return known.kind === "class" ? classType(known.name) : known;
}

/** The type that a value of a variable or a wildcard is sure to have. */
export function upperBound(type: JavaType): JavaType {
  if (type.kind === "variable") return classType(type.bound);
  if (type.kind !== "wildcard") return type;
  return type.bound && !type.isLowerBound ? upperBound(type.bound) : OBJECT;
}

/** The class of the type's values: the wrapper for a primitive, `X[]` for an array. */
export function boxedName(type: JavaType): string {
  return type.kind === "primitive" ? WRAPPERS[type.name] : typeText(erase(type));
}

/** Whether reflection gives a plain `Class` for it: no type arguments and no variables. */
export function isPlainClass(type: JavaType): boolean {
  if (type.kind === "array") return isPlainClass(type.element);
  return type.kind === "primitive" || (type.kind === "class" && type.args.length === 0);
}

export function substitute(type: JavaType, bindings: Map<string, JavaType>): JavaType {
  if (bindings.size === 0) return type;
  switch (type.kind) {
    case "variable":
      return bindings.get(type.name) ?? type;
    case "class":
      return { ...type, args: type.args.map((arg) => substitute(arg, bindings)) };
    case "array":
      return { ...type, element: substitute(type.element, bindings) };
    case "wildcard":
      return { ...type, bound: type.bound && substitute(type.bound, bindings) };
    default:
      return type;
  }
}

/** Every class that the type mentions, at any depth. */
export function classesIn(type: JavaType): ClassType[] {
  const classes: ClassType[] = [];
  const visit = (part: JavaType): void => {
    if (part.kind === "class") {
      classes.push(part);
      part.args.forEach(visit);
    } else if (part.kind !== "primitive") {
      visit(part.kind === "array" ? part.element : upperBound(part));
    }
  };
  visit(type);
  return classes;
}

export function classNamesIn(type: JavaType): string[] {
  return classesIn(type).map(({ name }) => name);
}
