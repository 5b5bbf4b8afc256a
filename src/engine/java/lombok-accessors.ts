import { accessLevel, flag, lombok, strings } from "./lombok-options";
import { generatedMethod } from "./model";
import type { Annotation, Declaration, JavaClass, JavaField, JavaMethod } from "./model";
import { classType } from "../jvm/types";

/** The getters and setters that Lombok writes. One that the class declares itself is left alone. */
export function lombokAccessors(owner: JavaClass, fields: JavaField[]): JavaMethod[] {
  const declared = new Set(
    owner.methods.filter((method) => !lombok(method, "Tolerate")).flatMap(signaturesOf),
  );
  return fields.flatMap((field) => {
    // What it has written for one field counts too, so `url` leaves `URL` without accessors.
    const methods = accessorsOf(field, declared);
    for (const each of methods.flatMap(signaturesOf)) declared.add(each);
    return methods;
  });
}

/** A varargs method stands in the way of any accessor that it could be called as. */
function signaturesOf({ name, parameters }: JavaMethod): string[] {
  const counts = parameters.at(-1)?.isVarargs
    ? [0, 1].filter((count) => count >= parameters.length - 1)
    : [parameters.length];
  return counts.map((count) => signature(name, count));
}

function signature(name: string, parameterCount: number): string {
  return `${name.toLowerCase()}/${parameterCount}`;
}

function accessorsOf(field: JavaField, declared: Set<string>): JavaMethod[] {
  const { owner } = field;
  const getter = accessFor(field, "Getter", ["Data", "Value"]);
  const setter = field.modifiers.has("final") ? "none" : accessFor(field, "Setter", ["Data"]);
  if (getter === "none" && setter === "none") return [];
  const { getters, setters } = accessorNames(field);
  const nameAmong = (names: string[], parameterCount: number): string | undefined =>
    names.some((name) => declared.has(signature(name, parameterCount))) ? undefined : names[0];

  const methods: JavaMethod[] = [];
  const getterName = nameAmong(getters, 0);
  if (getter !== "none" && getterName) {
    methods.push(
      generatedMethod(owner, getterName, getter, { returns: field.type, accesses: field }),
    );
  }
  const setterName = nameAmong(setters, 1);
  if (setter !== "none" && setterName) {
    const method = generatedMethod(owner, setterName, setter, {
      parameters: [field],
      accesses: field,
    });
    const isChained = option(field, "chain") ?? option(field, "fluent");
    if (isChained) method.returns = classType(owner.name, owner.typeParameters);
    methods.push(method);
  }
  return methods;
}

function accessFor(field: JavaField, name: string, impliedBy: string[]): string {
  const annotation = lombok(field, name) ?? lombok(field.owner, name);
  if (annotation) return accessLevel(annotation, "value") ?? "public";
  return impliedBy.some((other) => lombok(field.owner, other)) ? "public" : "none";
}

/** The `@Accessors` on the field and on the classes around it, nearest first. */
function settingsFor(field: JavaField): Annotation[] {
  const holders: Declaration[] = [field];
  for (let at: JavaClass | undefined = field.owner; at; at = at.outer) holders.push(at);
  return holders.flatMap((holder) => lombok(holder, "Accessors") ?? []);
}

function option(field: JavaField, key: string): boolean | undefined {
  return settingsFor(field)
    .map((settings) => flag(settings, key))
    .find((value) => value !== undefined);
}

/** The name that Lombok writes comes first. A method of any of the names keeps it from writing. */
function accessorNames(field: JavaField): { getters: string[]; setters: string[] } {
  const name = withoutPrefix(field);
  if (name === undefined) return { getters: [], setters: [] };
  if (option(field, "fluent")) return { getters: [name], setters: [name] };

  const isFlag = field.type.kind === "primitive" && field.type.name === "boolean";
  const stems = isFlag && /^is\P{Ll}/u.test(name) ? [name.slice(2), name] : [name];
  const named = (verb: string): string[] =>
    stems.map((stem) => verb + stem.charAt(0).toUpperCase() + stem.slice(1));
  return { getters: (isFlag ? ["is", "get"] : ["get"]).flatMap(named), setters: named("set") };
}

/** Where `@Accessors` lists prefixes, a field that has none of them gets no accessors. */
function withoutPrefix(field: JavaField): string | undefined {
  const { name } = field;
  const prefixes = settingsFor(field)
    .map((settings) => strings(settings, "prefix"))
    .find((listed) => listed.length > 0);
  if (!prefixes) return name;
  const prefix = prefixes.find((each) => {
    const splitsWord = /\p{L}$/u.test(each) && /^\p{Ll}/u.test(name.slice(each.length));
    return name.startsWith(each) && !splitsWord;
  });
  return prefix === undefined ? undefined : name.slice(prefix.length);
}
