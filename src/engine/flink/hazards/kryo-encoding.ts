import { reachedTokens } from "../../java/fingerprint";
import { isStoredField, noArgConstructor, type JavaClass } from "../../java/model";
import { childrenOf, tokensOf } from "../../java/nodes";
import type { Program } from "../../java/program";
import { canonicalConstructor, freshFields, isPlumbing } from "../../java/run";
import { Scope } from "../../java/scope";
import { containerKind } from "../../jvm/jdk";
import { Thrown } from "../../jvm/thrown";
import { boxedName, simpleName, type JavaType } from "../../jvm/types";
import { attempt } from "../../util/attempt";

// What decides Kryo's bytes, or what it makes of them, besides a class's fields. Each function
// gives a text that is equal on two sides if Kryo treats the class alike.

const KRYO_PACKAGE = "com.esotericsoftware.";

/** By simple name too, since a `.*` import leaves the package unknown. */
const KRYO_ANNOTATION = /^(FieldSerializer\.\w+|DefaultSerializer|Bind(Collection|Map)?)$/;

/** The class's own code that Kryo runs to write or read it, and the annotations that steer Kryo. */
export function codeRunByKryo(javaClass: JavaClass, program: Program): string {
  const supertypes = [...program.supertypeNames(javaClass.name)];
  const writesItself = supertypes.some((name) => simpleName(name) === "KryoSerializable");
  return [
    ...(isAllInPlay(javaClass, program) ? wholeCode(javaClass, program) : []),
    ...(writesItself ? readAndWrite(javaClass, program) : []),
    ...program.lineage(javaClass).flatMap((each) => kryoAnnotations(each, program)),
    ...recordChecks(javaClass, program),
    constructorException(javaClass, program) ?? "",
  ].join(" ");
}

/** Kryo calls the constructor without arguments if there is one, whatever its access. */
export function constructorException(javaClass: JavaClass, program: Program): string | undefined {
  if (javaClass.kind !== "class" || !noArgConstructor(javaClass)) return undefined;
  const fresh = attempt(Thrown, () => freshFields(program, javaClass));
  return fresh instanceof Thrown ? fresh.message : undefined;
}

/**
 * Kryo 2 leaves out the class of a value whose type is written as a final class, but not where a
 * variable or a wildcard stands for that class.
 */
export function openTypes(javaClass: JavaClass, program: Program): string {
  return program
    .lineage(javaClass)
    .flatMap(({ fields }) => fields.filter(isStoredField))
    .flatMap(({ name, type }) => openPlaces(type, name, program))
    .toSorted()
    .join();
}

function openPlaces(type: JavaType, place: string, program: Program): string[] {
  switch (type.kind) {
    case "variable":
      return [place];
    case "wildcard":
      return type.bound && mayBeFinal(type.bound, program) ? [place] : [];
    case "array":
      return openPlaces(type.element, `${place}[]`, program);
    case "class":
      return type.args.flatMap((arg, at) => openPlaces(arg, `${place}<${at}`, program));
    default:
      return [];
  }
}

function mayBeFinal(type: JavaType, program: Program): boolean {
  return program.classOf(type)?.modifiers.has("final") ?? true;
}

/**
 * Kryo fills a collection through its constructor and its own methods. Java's serialization, which
 * is also what exceptions get, derives a version number from every member.
 */
function isAllInPlay(javaClass: JavaClass, program: Program): boolean {
  const isFilled = [...program.supertypeNames(javaClass.name)].some((name) => {
    const kind = containerKind(name);
    return kind !== undefined && name !== "java.lang.Iterable";
  });
  const isThrowable = /^java\..*(Exception|Error|Throwable)$/.test(
    program.unseenSuperclass(javaClass)?.name ?? "",
  );
  const usesJava = program
    .lineage(javaClass)
    .flatMap(({ annotations }) => annotations)
    .some(({ args }) => /(Java|Externalizable)Serializer\b/.test(args.get("value")?.text ?? ""));
  return isFilled || isThrowable || usesJava;
}

function wholeCode(javaClass: JavaClass, program: Program): string[] {
  return program.lineage(javaClass).flatMap(({ node }) => tokensOf(node?.text ?? ""));
}

function readAndWrite(javaClass: JavaClass, program: Program): string[] {
  return ["write", "read"]
    .flatMap((name) => program.methodsNamed(javaClass, name))
    .flatMap(({ owner, body }) => (body ? reachedTokens(program, owner, body) : []));
}

function kryoAnnotations(javaClass: JavaClass, program: Program): string[] {
  const scope = Scope.inside(program, javaClass);
  const fields = javaClass.fields.filter(isStoredField);
  const texts = [javaClass, ...fields].flatMap(({ name: target, annotations }) =>
    annotations
      .filter(({ name }) => name.startsWith(KRYO_PACKAGE) || KRYO_ANNOTATION.test(name))
      .map(({ name, args }) => {
        const values = [...args.values()].flatMap((node) => {
          const named = node.type === "class_literal" && scope?.type(childrenOf(node)[0]);
          const serializer = named ? program.find(boxedName(named)) : undefined;
          return serializer ? readAndWrite(serializer, program) : [node.text];
        });
        return [target, simpleName(name), ...values].join(" ");
      }),
  );
  return texts.toSorted();
}

/** Kryo builds a record through its canonical constructor. */
function recordChecks(javaClass: JavaClass, program: Program): string[] {
  const statements = childrenOf(canonicalConstructor(javaClass)?.body);
  if (statements.every(isPlumbing)) return [];
  return statements.flatMap((statement) => reachedTokens(program, javaClass, statement));
}
