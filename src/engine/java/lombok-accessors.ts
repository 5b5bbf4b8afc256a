import { accessLevel, flag, lombok, strings } from "./lombok-options";
import { generatedMethod, type JavaClass, type JavaField, type JavaMethod } from "./model";
import { classType } from "./types";

/** The getters and setters that Lombok writes. One that the class declares itself is left alone. */
export function lombokAccessors(owner: JavaClass, fields: JavaField[]): JavaMethod[] {
  const signature = ({ name, parameters }: JavaMethod): string =>
    `${name.toLowerCase()}/${parameters.length}`;
  const declared = new Set(owner.methods.map(signature));
  return fields.flatMap(accessorsOf).filter((method) => !declared.has(signature(method)));
}

function accessorsOf(field: JavaField): JavaMethod[] {
  const { owner } = field;
  const getter = accessFor(field, "Getter", ["Data", "Value"]);
  const setter = field.modifiers.has("final") ? "none" : accessFor(field, "Setter", ["Data"]);
  if (getter === "none" && setter === "none") return [];
  const names = accessorNames(field);
  if (!names) return [];

  const methods: JavaMethod[] = [];
  if (getter !== "none") {
    methods.push(generatedMethod(owner, names.getter, getter, { returns: field.type }));
  }
  if (setter !== "none") {
    const method = generatedMethod(owner, names.setter, setter, { parameters: [field] });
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

function option(field: JavaField, key: string): boolean | undefined {
  return flag(lombok(field, "Accessors"), key) ?? flag(lombok(field.owner, "Accessors"), key);
}

function accessorNames(field: JavaField): { getter: string; setter: string } | undefined {
  const name = withoutPrefix(field);
  if (name === undefined) return undefined;
  if (option(field, "fluent")) return { getter: name, setter: name };

  const isFlag = field.type.kind === "primitive" && field.type.name === "boolean";
  const stem = isFlag && /^is\P{Ll}/u.test(name) ? name.slice(2) : name;
  const capitalized = stem.charAt(0).toUpperCase() + stem.slice(1);
  return { getter: `${isFlag ? "is" : "get"}${capitalized}`, setter: `set${capitalized}` };
}

/** Where `@Accessors` lists prefixes, a field that has none of them gets no accessors. */
function withoutPrefix(field: JavaField): string | undefined {
  const { name, owner } = field;
  const prefixes = [field, owner]
    .map((holder) => strings(lombok(holder, "Accessors"), "prefix"))
    .find((listed) => listed.length > 0);
  if (!prefixes) return name;
  const prefix = prefixes.find((each) => {
    const splitsWord = /\p{L}$/u.test(each) && /^\p{Ll}/u.test(name.slice(each.length));
    return name.startsWith(each) && !splitsWord;
  });
  return prefix === undefined ? undefined : name.slice(prefix.length);
}
