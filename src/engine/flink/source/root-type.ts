import { avroTypeName, isNamed, typesWithin } from "../../avro";
import { refuse } from "../../format/diagnostic";
import { memoized } from "../../util/memo";
import { rangeIn, type SourceRange } from "../../format/source";
import { isStoredField, type JavaClass } from "../../java/model";
import type { Program } from "../../java/program";
import type { JavaReader } from "../../java/reader";
import { boxedName, classesIn, classType, simpleName, type JavaType } from "../../jvm/types";
import { declaredState, type DeclaredState } from "./declared-state";
import { serializerOf } from "./extraction";
import type { Serializer } from "./serializer";
import type { Side } from "./side";

/** Classes that do something with the data, and are not the data. */
const MACHINERY = /(Function|Factory|Serializer|Snapshot|Operator|Schema|Trigger|Assigner)$/;

/** The full names of the types that could be a side's state, likeliest first. */
export const rootCandidates = memoized(({ format, avroRoots, code }: Side): string[] => {
  if (format === "java") return rankClasses(code.program).map(({ name }) => name);
  const likeliest = avroRoots.filter(isNamed).map(({ fullName }) => fullName);
  const names = new Set([...likeliest, ...code.schemas.keys()]);
  return [...names].filter((name) => code.schemas.get(name)?.kind !== "fixed");
});

/** The candidates that are no part of another, so that each needs a check of its own. */
export const independentRoots = memoized(({ format, code }: Side): string[] => {
  if (format === "java") return independentClasses(code.program);
  const records = [...code.schemas.values()].filter((schema) => schema.kind === "record");
  const parts = new Set(records.flatMap((record) => [...typesWithin(record)].slice(1)));
  return records.filter((record) => !parts.has(record)).map(({ fullName }) => fullName);
});

export function independentClasses(program: Program): string[] {
  return rankClasses(program).flatMap(({ name, rank }) => (Number(rank) === 0 ? name : []));
}

/** Best is a class with data that no other holds or extends. */
const rankClasses = memoized((program: Program): { name: string; rank: string }[] => {
  const classes = [...program.classes.values()].filter((javaClass) => !isMachinery(javaClass));
  const held = new Set(
    classes.flatMap(({ name, fields }) =>
      fields
        .filter(isStoredField)
        .flatMap(({ type }) => classesIn(type))
        .flatMap((type) => (type.name === name ? [] : [...program.supertypeNames(type.name)])),
    ),
  );
  const extended = new Set(classes.map(({ superclass }) => superclass?.name));
  const doubts = (javaClass: JavaClass): boolean[] => [
    javaClass.kind === "interface" || javaClass.kind === "enum",
    program.storedFields(classType(javaClass.name)).length === 0,
    held.has(javaClass.name),
    // A subclass of what is held is stored there, and is not the root.
    program.lineage(javaClass).some(({ name }) => held.has(name)),
    extended.has(javaClass.name),
  ];
  const ranked = classes.map((javaClass) => ({
    name: javaClass.name,
    rank: doubts(javaClass).map(Number).join(""),
  }));
  return ranked.toSorted((a, b) => Number(a.rank) - Number(b.rank));
});

function isMachinery({ superclass, interfaces }: JavaClass): boolean {
  return [superclass, ...interfaces].some((type) => type && MACHINERY.test(type.name));
}

/** The name to analyse on each side. Where one is not given, the sides agree on one if they can. */
export function chooseRoots(before: Side, after: Side): [string, string] {
  const [oldNames, newNames] = [rootCandidates(before), rootCandidates(after)];
  const [oldGiven, newGiven] = [before, after].map(
    ({ settings }) => settings.type?.trim() || undefined,
  );
  const among = (names: string[], wanted: string | undefined): string | undefined =>
    names.find((name) => name === wanted) ??
    names.find((name) => simpleName(name) === simpleName(wanted ?? ""));

  const oldName = oldGiven ?? among(oldNames, newGiven) ?? oldNames[0] ?? noRoot(before);
  const isGenericUse = oldName.includes("<") || oldName.includes("[");
  const same = isGenericUse ? oldName : among(newNames, oldName);
  // A type that is gone was more likely renamed to a new one than to one that was there before.
  const known = new Set(oldNames);
  const successor = newNames.find((name) => !known.has(name)) ?? newNames[0];
  return [oldName, newGiven ?? same ?? successor ?? noRoot(after)];
}

function noRoot({ name, avroRoots: [root], sources }: Side): never {
  if (root) refuse(root.range, "state/not-a-record", { type: avroTypeName(root) });
  return refuse(startOf(sources), "state/no-type", { side: name });
}

function startOf([first]: Side["sources"]): SourceRange | undefined {
  return first && rangeIn(first, 0, 1);
}

/** The state that a side declares with this type. Throws an `InputError`. */
export function stateOfType(text: string, side: Side, java: JavaReader | undefined): DeclaredState {
  const { code, settings } = side;
  const type = typeNamed(text, side, java);
  const schema = code.schemas.get(boxedName(type));
  const isGeneric = side.format === "avro" && settings.avroClass === "generic";
  if (isGeneric && schema?.kind !== "record")
    refuse(schema?.range, "state/not-a-record", { type: text });
  const serializer: Serializer =
    isGeneric && schema
      ? { kind: "avro", schema, avroClass: "generic", type }
      : serializerOf(type, code);
  return declaredState(serializer, code, settings.ttl ?? false, schema?.range);
}

function typeNamed(text: string, side: Side, java: JavaReader | undefined): JavaType {
  const { program, schemas } = side.code;
  const candidates = rootCandidates(side);
  const isKnown = (name: string): boolean => program.has(name) || schemas.has(name);
  const plainName = isKnown(text) ? text : candidates.find((name) => simpleName(name) === text);
  const isPlain = plainName !== undefined && !/[<[]/.test(text);
  const type = isPlain || !java ? classType(plainName ?? text) : java.readType(text, program);
  if (!type) refuse(startOf(side.sources), "state/bad-type", { type: text });
  if (type.kind === "class" && !isKnown(type.name)) {
    const params = { type: text, candidates: candidates.slice(0, 6) };
    refuse(startOf(side.sources), "state/unknown-type", params);
  }
  return type;
}
