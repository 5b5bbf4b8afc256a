import { schemaToJson } from "../../avro";
import { reachedTokens } from "../../java/fingerprint";
import type { JavaClass, JavaFile } from "../../java/model";
import { tokensOf } from "../../java/nodes";
import type { Program } from "../../java/program";
import { Scope } from "../../java/scope";
import { isJdkClass } from "../../jvm/jdk";
import {
  classesIn,
  classNamesIn,
  classType,
  simpleName,
  typeText,
  type JavaType,
} from "../../jvm/types";
import { stringifyJson } from "../../util/json";
import { schemaCodeOf } from "../source/avro/embedded-schema";
import type { UserCode } from "../source/user-code";
import type { SerializerOf } from "../source/serializer";

// Of a library's class or a serializer of the user's own, we can tell only whether it was touched.

/** What such a part of a state rests on. Two sides with equal prints store it alike. */
export interface Footprint {
  print: string;
  /** The classes without source among it, which a library's new version may change. */
  libraryClasses: string[];
}

/** The type, and the fields of each class of the sources that a value of it may hold. */
export function typeFootprint(type: JavaType, code: UserCode): Footprint {
  const names = heldBy(type, code);
  const layouts = names.map((name) => layoutOf(name, code)).toSorted();
  return {
    print: [typeText(type), ...layouts].join("\n"),
    libraryClasses: names.filter((name) => !code.program.has(name)),
  };
}

/** The same, with the code that makes the serializer and every class that this names. */
export function serializerFootprint(serializer: SerializerOf<"custom">, code: UserCode): Footprint {
  const { program } = code;
  const { range, expression, type } = serializer;
  const file = program.files.find(({ source }) => source.fileIndex === range?.fileIndex);
  const tokens = tokensOf(file?.source.text.slice(range?.start, range?.end) ?? "");
  // A class that writes itself has no range, and its own methods are the serializer.
  const start = file ? namedIn(tokens, file, code) : classNamesIn(type);
  const reached = new Set(start);
  const prints: string[] = [];
  for (const name of reached) {
    const javaClass = program.classes.get(name);
    if (!javaClass?.file || !javaClass.node) continue;
    // The bytes of an Avro class follow from its schema alone.
    const schemaCode = schemaCodeOf(javaClass);
    const own = schemaCode
      ? reachedTokens(program, javaClass, schemaCode)
      : tokensOf(javaClass.node.text);
    prints.push(own.join(" "));
    for (const each of namedIn(own, javaClass.file, code, javaClass)) {
      // A schema takes no more from an enum than its constants.
      if (schemaCode && program.classes.get(each)?.kind === "enum")
        prints.push(layoutOf(each, code));
      else reached.add(each);
    }
  }

  const around = file && hasVariable(tokens) ? filesAround(file, code) : [];
  const ofType = typeFootprint(type, code);
  prints.push(
    ...around.map(({ root }) => tokensOf(root.text).join(" ")),
    ...[...reached].filter((name) => code.schemas.has(name)).map((name) => layoutOf(name, code)),
  );
  return {
    print: [file ? tokens.join(" ") : expression, ofType.print, ...prints.toSorted()].join("\n"),
    libraryClasses: [...ofType.libraryClasses, ...[...reached].filter((it) => !program.has(it))],
  };
}

/** The classes whose objects a value may hold, and their superclasses without source. */
function heldBy(type: JavaType, { program }: UserCode): string[] {
  const held = new Set(classNamesIn(type));
  const superclasses = new Set<string>();
  for (const name of held) {
    const javaClass = program.find(name);
    const fields = javaClass?.kind === "enum" ? [] : program.storedFields(classType(name));
    const unseen = javaClass && program.unseenSuperclass(javaClass);
    if (unseen) superclasses.add(unseen.name);
    const parts = [
      ...[...fields.map((field) => field.type), ...(unseen?.args ?? [])].flatMap(classesIn),
      ...(isJdkClass(name) ? [] : program.subclassesOf(name)),
      ...meantBy(name, program),
    ];
    for (const part of parts) held.add(part.name);
  }
  return [...held, ...superclasses];
}

/** A snippet may mean a class of the sources that it does not import. */
function meantBy(name: string, program: Program): JavaClass[] {
  if (name.includes(".") || program.has(name)) return [];
  return [...program.classes.values()].filter((each) => simpleName(each.name) === name);
}

function layoutOf(name: string, { program, schemas }: UserCode): string {
  const schema = schemas.get(name);
  if (schema) return stringifyJson(schemaToJson(schema, () => false));
  const fields = program.storedFields(classType(name));
  const constants = program.classes.get(name)?.constants ?? [];
  const members = fields.map(({ field, type }) => `${field.name}:${typeText(type)}`).toSorted();
  const superclass = program.classes.get(name)?.superclass;
  return [
    name,
    program.has(name),
    superclass && typeText(superclass),
    ...members,
    ...constants.map((each) => each.name),
  ].join();
}

function namedIn(
  tokens: string[],
  file: JavaFile,
  { program }: UserCode,
  owner?: JavaClass,
): string[] {
  const declared = owner ? [owner] : [...program.classes.values()].filter((it) => it.file === file);
  const scopes = declared.map((each) => new Scope(program, file, each));
  const names = [...new Set(tokens)].filter((token) => /^\p{Lu}/u.test(token));
  return names.flatMap((name) => scopes.flatMap((scope) => scope.findClass(name) ?? []));
}

/** A variable, a constant or a method of its own class, whose value the expression does not show. */
function hasVariable(tokens: string[]): boolean {
  return tokens.some(
    (token, at) =>
      /^(\p{Ll}|\p{Lu}[\p{Lu}\d_]*$)/u.test(token) &&
      !["new", "class", "true", "false", "null"].includes(token) &&
      tokens[at - 1] !== ".",
  );
}

/** The file, those that it names and those that name it, since the value may come from any. */
function filesAround(file: JavaFile, code: UserCode): JavaFile[] {
  const { program } = code;
  const own = [...program.classes.values()].filter((each) => each.file === file);
  const named = namedIn(tokensOf(file.root.text), file, code).map(
    (name) => program.find(name)?.file,
  );
  return program.files.filter(
    (each) =>
      named.includes(each) || own.some(({ name }) => each.source.text.includes(simpleName(name))),
  );
}
