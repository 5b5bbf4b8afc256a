import { isNamed, labelOf, type AvroSchema } from "../../../../avro";
import type { JavaClass } from "../../../../java/model";
import { classType, OBJECT, simpleName, type JavaType } from "../../../../jvm/types";
import { schemaOf } from "../../../savepoint/avro-snapshot";
import {
  partsOf,
  producedClass,
  type Snapshot,
  type SnapshotOf,
} from "../../../savepoint/snapshot";
import { declaredState, type DeclaredState } from "../../declared-state";
import { Draft, isJobClass } from "../../draft";
import { serializerOf } from "../../extraction";
import type { Serializer } from "../../serializer";
import type { Side } from "../../side";

/**
 * Finds a saved state's type in a side's code by the names of its classes, where no descriptor says
 * it. What stands around those classes, such as a tuple or a list, is taken to stay as it is.
 */
export class ClassLookup {
  /** `savedClasses` are all that the savepoint names, so that none is taken for another that has moved. */
  constructor(
    private readonly side: Side,
    private readonly savedClasses: Set<string>,
  ) {}

  /** A class that was not given gets the serializer `missing`. */
  stateOf(saved: Snapshot, ttl: boolean): DeclaredState {
    return declaredState(this.serializerOf(saved), this.side.code, ttl, undefined);
  }

  private serializerOf(saved: Snapshot): Serializer {
    const className = jobClassOf(saved);
    if (className !== undefined) return this.ofJobClass(className, saved);
    const drafted = new Draft([saved], this.side.code.release, false).serializerOf(saved);
    const parts = partsOf(saved).map(({ snapshot }) => this.serializerOf(snapshot));
    const [first, second] = parts;
    if (!first) return drafted;
    const args = parts.map(({ type }) => type);
    const type: JavaType =
      drafted.type.kind === "class"
        ? { ...drafted.type, args }
        : { kind: "array", element: first.type };
    if ("element" in drafted) return { ...drafted, element: first, type };
    if (drafted.kind === "map") return { ...drafted, key: first, value: second ?? first, type };
    if (!("fields" in drafted)) return drafted;
    return {
      ...drafted,
      fields: drafted.fields.map(({ field }, at) => ({ field, serializer: parts[at] ?? first })),
      type,
    };
  }

  private ofJobClass(savedName: string, saved: Snapshot): Serializer {
    const { code, settings } = this.side;
    const name = this.successorOf(savedName);
    if (name === undefined) {
      // Nothing says that the class is gone, so it must not count as one that cannot be loaded.
      code.program.mentioned.add(savedName);
      return { kind: "missing", className: producedClass(saved), type: classType(savedName) };
    }
    const schema = code.schemas.get(name);
    const wasGeneric = saved.kind === "avro" && saved.className === undefined;
    if (schema && (settings.avroClass ? settings.avroClass === "generic" : wasGeneric)) {
      return { kind: "avro", schema, avroClass: "generic", type: classType(name) };
    }
    const javaClass = code.program.find(name);
    return serializerOf(
      classType(name, javaClass ? this.typeArguments(javaClass, saved) : []),
      code,
    );
  }

  /** The class itself, or the one of its simple name that it has most likely become. */
  private successorOf(savedName: string): string | undefined {
    const { program, schemas } = this.side.code;
    if (program.classes.has(savedName) || schemas.has(savedName)) return savedName;
    const names = [...schemas.keys(), ...program.classes.keys()].filter(
      (name) => !this.savedClasses.has(name),
    );
    return (
      names.find((name) => hasAlias(schemas.get(name), savedName)) ??
      names.find((name) => simpleName(name) === simpleName(savedName))
    );
  }

  /** A snapshot has no type arguments, but the serializers of the fields show what they were. */
  private typeArguments(javaClass: JavaClass, saved: Snapshot): JavaType[] {
    const { typeParameters } = javaClass;
    const bound = new Map<string, JavaType>();
    if (typeParameters.length > 0)
      this.bind(classType(javaClass.name, typeParameters), saved, bound);
    return bound.size === 0 ? [] : typeParameters.map(({ name }) => bound.get(name) ?? OBJECT);
  }

  private bind(type: JavaType | undefined, saved: Snapshot, bound: Map<string, JavaType>): void {
    if (type?.kind === "variable") bound.set(type.name, this.serializerOf(saved).type);
    if (type?.kind === "array" && saved.kind === "array")
      this.bind(type.element, saved.element, bound);
    if (type?.kind !== "class" || type.args.length === 0) return;
    const fields = this.side.code.program.storedFields(type);
    for (const [at, { name, snapshot }] of partsOf(saved).entries()) {
      const inner =
        saved.kind === "pojo"
          ? fields.find(({ field }) => field.name === name)?.type
          : type.args[at];
      this.bind(inner, snapshot, bound);
    }
  }
}

/** The job's own class or schema that this one snapshot stands for. */
export function jobClassOf(snapshot: Snapshot): string | undefined {
  if (snapshot.kind === "avro") return avroName(snapshot);
  if (snapshot.kind === "custom" || !("className" in snapshot)) return undefined;
  return isJobClass(snapshot.className) ? snapshot.className : undefined;
}

function avroName(snapshot: SnapshotOf<"avro">): string {
  return snapshot.className ?? labelOf(schemaOf(snapshot));
}

function hasAlias(schema: AvroSchema | undefined, name: string): boolean {
  return schema !== undefined && isNamed(schema) && schema.aliases.includes(name);
}
