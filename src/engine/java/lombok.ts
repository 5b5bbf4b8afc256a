import { lombokAccessors } from "./lombok-accessors";
import { accessLevel, flag, lombok, strings } from "./lombok-options";
import { generatedMethod, isInstanceField, isStoredField } from "./model";
import type { Annotation, JavaClass, JavaField, JavaMethod } from "./model";
import { hasAnyNonNull, hasLombokNonNull } from "./non-null";
import { OBJECT } from "../jvm/types";

const ACCESS_MODIFIERS = ["public", "protected", "private"];

/** Gives a class what Lombok would write for it, with Lombok's default configuration. */
export function addLombokMembers(owner: JavaClass): void {
  const isAnnotated = [owner, ...owner.fields].some(({ annotations }) => annotations.length > 0);
  if (owner.kind !== "class" || !isAnnotated) return;
  const fields = owner.fields.filter(
    (field) => isInstanceField(field) && !field.name.startsWith("$"),
  );
  if (lombok(owner, "Value") && !lombok(owner, "NonFinal")) owner.modifiers.add("final");
  applyFieldDefaults(owner, fields);
  owner.methods = owner.methods.concat(lombokAccessors(owner, fields), hashCode(owner, fields));
  owner.constructors.push(...constructors(owner, fields));
}

/** Lombok moves such a field's initializer out of reach of the constructors that people write. */
export function isBuilderDefault(field: JavaField): boolean {
  const hasBuilder = lombok(field.owner, "Builder") ?? lombok(field.owner, "SuperBuilder");
  return !!hasBuilder && !!(lombok(field, "Builder.Default") ?? lombok(field, "Default"));
}

function applyFieldDefaults(owner: JavaClass, fields: JavaField[]): void {
  const defaults = lombok(owner, "FieldDefaults");
  const isValue = lombok(owner, "Value") !== undefined;
  const level = accessLevel(defaults, "level");
  for (const field of fields) {
    const { modifiers } = field;
    const hasAccess = ACCESS_MODIFIERS.some((access) => modifiers.has(access));
    if (level && !hasAccess && !lombok(field, "PackagePrivate")) modifiers.add(level);
    const isFinal = flag(defaults, "makeFinal") ?? isValue;
    if (isFinal && !lombok(field, "NonFinal")) modifiers.add("final");
  }
}

function constructors(owner: JavaClass, fields: JavaField[]): JavaMethod[] {
  const isUnset = (field: JavaField): boolean => !field.initializer;
  const isFinal = (field: JavaField): boolean => field.modifiers.has("final");
  const all = fields.filter(
    (field) => isUnset(field) || !isFinal(field) || isBuilderDefault(field),
  );
  const required = fields.filter(
    (field) => isUnset(field) && (isFinal(field) || hasAnyNonNull(field.annotations)),
  );

  const write = (name: string, parameters: JavaField[]): JavaMethod[] => {
    const annotation = lombok(owner, name);
    if (!annotation) return [];
    const access = constructorAccess(annotation);
    return access === "none" ? [] : [generatedMethod(owner, owner.name, access, { parameters })];
  };
  const asked = [
    ...write("NoArgsConstructor", []),
    ...write("RequiredArgsConstructor", required),
    ...write("AllArgsConstructor", all),
  ];
  if (lombok(owner, "SuperBuilder")) {
    const parameters = [{ name: "builder", type: OBJECT }];
    return [...asked, generatedMethod(owner, owner.name, "protected", { parameters })];
  }
  // The other annotations bring a constructor only to a class that has none.
  const written = owner.constructors.filter((each) => !lombok(each, "Tolerate"));
  if (asked.length > 0 || written.length > 0) return asked;
  if (lombok(owner, "Builder")) {
    return [generatedMethod(owner, owner.name, "package", { parameters: all })];
  }
  return lombok(owner, "Value") ? write("Value", all) : write("Data", required);
}

/** Asking for a static factory makes the constructor private. */
function constructorAccess(annotation: Annotation): string {
  const hasFactory = ["staticName", "staticConstructor"].some(
    (key) => (annotation.args.get(key)?.text ?? '""') !== '""',
  );
  return hasFactory ? "private" : (accessLevel(annotation, "access") ?? "public");
}

/** Lombok has a record's constructor throw on a null for this component. */
export function rejectsNull(field: JavaField): boolean {
  return (
    field.owner.kind === "record" &&
    field.type.kind !== "primitive" &&
    hasLombokNonNull(field.annotations)
  );
}

function hashCode(owner: JavaClass, fields: JavaField[]): JavaMethod[] {
  const options = lombok(owner, "EqualsAndHashCode");
  if (!options && !lombok(owner, "Data") && !lombok(owner, "Value")) return [];
  if (owner.methods.some(({ name }) => name === "hashCode" || name === "equals")) return [];

  const only = strings(options, "of");
  const excluded = strings(options, "exclude");
  const hashedFields = fields.filter((field) => {
    if (lombok(field, "EqualsAndHashCode.Include") || only.includes(field.name)) return true;
    if (lombok(field, "EqualsAndHashCode.Exclude") || excluded.includes(field.name)) return false;
    return isStoredField(field) && only.length === 0 && !flag(options, "onlyExplicitlyIncluded");
  });
  const annotations = options ? [options] : [];
  return [generatedMethod(owner, "hashCode", "public", { hashedFields, annotations })];
}
