import type { FlawReason } from "../../../format/messages/state-messages";
import { isJdkClass } from "../../../jvm/jdk";
import { groupBy } from "../../../util/group-by";
import { noArgConstructor, type JavaClass } from "../../../java/model";
import type { BoundField } from "../../../java/program";
import { simpleName } from "../../../jvm/types";
import type { UserCode } from "../user-code";
import type { PojoFlaw } from "../serializer";
import { Accessors } from "./accessors";

/** Every reason why Flink does not take a class as a POJO. None means that it does. */
export function pojoFlaws(javaClass: JavaClass, fields: BoundField[], code: UserCode): PojoFlaw[] {
  const { program, release } = code;
  const flaws: PojoFlaw[] = [];
  const flaw = (reason: FlawReason, culprits: Pick<JavaClass, "name" | "range">[]): void => {
    const names = culprits.map(({ name }) => simpleName(name));
    if (names.length > 0)
      flaws.push({ reason, names, range: culprits[0]?.range ?? javaClass.range });
  };

  const flawInFields = (reason: FlawReason, isFlawed: (field: BoundField) => boolean): void => {
    const culprits = fields.filter(isFlawed).map(({ field }) => field);
    flaw(reason, culprits);
  };

  const superclass = program.unseenSuperclass(javaClass);
  if (!javaClass.modifiers.has("public")) flaw("not-public", [javaClass]);
  if (fields.length === 0 && !superclass) flaw("no-fields", [javaClass]);
  if (superclass && hasHiddenFields(superclass.name)) flaw("jdk-superclass", [superclass]);
  const seen = new Set<string>();
  flawInFields("shadowed-field", ({ field }) => seen.has(field.name) || !seen.add(field.name));
  const methods = program.lineage(javaClass).flatMap((each) => each.methods);
  const hooks = methods.filter(({ name }) => /^(read|write)Object$/.test(name));
  flaw("java-serialization", hooks);

  if (javaClass.kind === "record") {
    if (!release.recordsArePojos) flaw("record", [javaClass]);
    return flaws;
  }

  const constructor = noArgConstructor(javaClass);
  if (javaClass.outer && !javaClass.modifiers.has("static")) {
    flaw("inner-class", [javaClass]);
  } else if (!constructor) {
    const culprit = { name: javaClass.name, range: javaClass.constructors[0]?.range };
    if (!javaClass.modifiers.has("abstract")) flaw("no-constructor", [culprit]);
  } else if (!constructor.modifiers.has("public") && javaClass.modifiers.has("public")) {
    flaw("constructor-not-public", [constructor]);
  }

  const isHidden = ({ field }: BoundField): boolean => !field.modifiers.has("public");
  if (!fields.some(isHidden)) return flaws;
  const accessors = new Accessors(javaClass, code);
  flawInFields("no-getter", (each) => isHidden(each) && !accessors.hasGetter(each));
  flawInFields("no-setter", (each) => isHidden(each) && !accessors.hasSetter(each));
  return flaws;
}

/** The fields that Flink has extracted by the time it notices the first of the flaws. */
export function fieldsSeenBefore(flaws: PojoFlaw[], fields: BoundField[]): BoundField[] {
  if (flaws.some(({ reason }) => reason === "not-public" || reason === "shadowed-field")) return [];
  const inaccessible = new Set(
    flaws.flatMap(({ reason, names }) =>
      reason === "no-getter" || reason === "no-setter" ? names : [],
    ),
  );
  // It starts with the class's own fields, and goes on to those that it inherits.
  const inOrder = [...groupBy(fields, ({ field }) => field.owner).values()].toReversed().flat();
  const end = inOrder.findIndex(({ field }) => inaccessible.has(field.name));
  return end === -1 ? inOrder : inOrder.slice(0, end);
}

/** The JDK's classes keep their state private, and Flink counts inherited fields too. */
function hasHiddenFields(className: string): boolean {
  return isJdkClass(className) && className !== "java.lang.Number";
}
