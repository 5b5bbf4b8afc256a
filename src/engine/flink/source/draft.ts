import { isNamed, typesWithin, type AvroSchema } from "../../avro/schema";
import { enumClass, TUPLE_PACKAGE } from "../../java/library";
import { emptyClass, type JavaClass, type JavaField } from "../../java/model";
import { Program } from "../../java/program";
import { isJdkClass } from "../../jvm/jdk";
import { classType, isPrimitiveName, OBJECT, type JavaType } from "../../jvm/types";
import { groupBy } from "../../util/group-by";
import type { Release } from "../releases";
import { schemaOf } from "../savepoint/avro-snapshot";
import {
  binaryNameOf,
  producedClass,
  snapshotsWithin,
  type PojoSnapshot,
  type Snapshot,
  type SnapshotOf,
} from "../savepoint/snapshot";
import { generatedClass } from "./avro/generated-classes";
import type { UserCode } from "./user-code";
import type { Serializer } from "./serializer";

const LIBRARY_PACKAGES = /^(org\.apache\.(flink\.(api|types)|avro)|scala)\./;
const COLLECTIONS = { list: "java.util.List", set: "java.util.Set" };

/**
 * Drafts the classes that a savepoint's snapshots describe, so that its types can be shown and its
 * records typed without the old source. Every field is boxed, and no class has any code.
 */
export class Draft {
  readonly code: UserCode;
  private readonly schemas = new Map<string, AvroSchema>();
  /** By class, the fields whose serializer differs between its uses. They become type variables. */
  private readonly genericFields = new Map<string, string[]>();

  constructor(snapshots: Snapshot[], release: Release, hasFlinkAvro: boolean) {
    this.code = {
      program: new Program(),
      schemas: this.schemas,
      release,
      hasFlinkAvro,
      isDrafted: true,
    };
    const pojos = snapshots.flatMap(snapshotsWithin).filter((each) => each.kind === "pojo");
    for (const [className, uses] of groupBy(pojos, (each) => each.className)) {
      this.genericFields.set(className, differingFields(uses));
    }
  }

  serializerOf(snapshot: Snapshot): Serializer {
    switch (snapshot.kind) {
      case "enum": {
        const { className, constants } = snapshot;
        this.declare({ ...enumClass(className, constants), binaryName: binaryNameOf(snapshot) });
        return { kind: "enum", className, constants, type: classType(className) };
      }
      case "array":
        return {
          ...snapshot,
          element: this.serializerOf(snapshot.element),
          type: this.arrayType(snapshot),
        };
      case "list":
      case "set": {
        const element = this.serializerOf(snapshot.element);
        return {
          ...snapshot,
          element,
          type: classType(COLLECTIONS[snapshot.kind], [element.type]),
        };
      }
      case "map": {
        const [key, value] = [this.serializerOf(snapshot.key), this.serializerOf(snapshot.value)];
        return {
          ...snapshot,
          key,
          value,
          type: classType("java.util.Map", [key.type, value.type]),
        };
      }
      case "tuple":
      case "row":
      case "either":
        return this.tuple(snapshot);
      case "pojo":
        return this.pojo(snapshot);
      case "avro":
        return this.avro(snapshot);
      case "kryo":
        return {
          kind: "kryo",
          className: snapshot.className,
          flaws: [],
          type: typeNamed(snapshot.className),
        };
      case "custom":
        return {
          kind: "custom",
          expression: snapshot.name,
          type: typeNamed(producedClass(snapshot)),
        };
      default:
        return { ...snapshot, type: classType(snapshot.className) };
    }
  }

  private declare(javaClass: JavaClass): void {
    this.code.program.addGenerated([javaClass]);
  }

  private arrayType({ className, element, isFlat }: SnapshotOf<"array">): JavaType {
    return isFlat
      ? typeNamed(className)
      : { kind: "array", element: this.serializerOf(element).type };
  }

  private tuple({
    kind,
    className,
    fields: saved,
  }: SnapshotOf<"tuple" | "row" | "either">): Serializer {
    const parts = saved.map(({ snapshot }) => this.serializerOf(snapshot));
    const tuple = classType(
      kind === "tuple" ? `${TUPLE_PACKAGE}.Tuple${parts.length}` : className,
      parts.map(({ type }) => type),
    );
    const isSubclass = className !== tuple.name;
    if (isSubclass) this.declare({ ...emptyClass(className, "class"), superclass: tuple });
    const fields = this.code.program
      .storedFields(tuple)
      .flatMap(({ field }, at) => (parts[at] ? { field, serializer: parts[at] } : []));
    return { kind, className, fields, type: isSubclass ? classType(className) : tuple };
  }

  private pojo(snapshot: PojoSnapshot, superclass?: PojoSnapshot): Serializer {
    const { className } = snapshot;
    const generic = this.genericFields.get(className) ?? [];
    const javaClass = { ...emptyClass(className, "class"), binaryName: binaryNameOf(snapshot) };
    javaClass.typeParameters = generic.map((name) => ({
      kind: "variable",
      name,
      owner: className,
      bound: OBJECT.name,
    }));
    // Flink's snapshot lists inherited fields too, so the superclass needs to bring none.
    if (superclass) javaClass.interfaces.push(classType(superclass.className));

    const fields = snapshot.fields.map(({ name, declaredIn, snapshot: inner }) => {
      const serializer = this.serializerOf(inner);
      const field: JavaField = {
        name,
        type:
          javaClass.typeParameters.find((variable) => variable.name === name) ?? serializer.type,
        owner: declaredIn === className ? javaClass : emptyClass(declaredIn, "class"),
        modifiers: new Set(["public"]),
        annotations: [],
      };
      return { field, serializer };
    });
    javaClass.fields = fields.map(({ field }) => field);
    this.declare(javaClass);
    for (const each of snapshot.subclasses ?? [])
      if (each.kind === "pojo") this.pojo(each, snapshot);

    const args = fields.flatMap(({ field, serializer }) =>
      generic.includes(field.name) ? serializer.type : [],
    );
    return { kind: "pojo", javaClass, fields, type: classType(className, args) };
  }

  private avro(snapshot: SnapshotOf<"avro">): Serializer {
    const schema = schemaOf(snapshot);
    const avroClass = snapshot.className === undefined ? "generic" : "specific";
    for (const type of [...typesWithin(schema)].filter(isNamed)) {
      this.schemas.set(type.fullName, type);
      if (avroClass === "specific") this.declare(generatedClass(type));
    }
    return {
      kind: "avro",
      schema,
      avroClass,
      type: isNamed(schema) ? classType(schema.fullName) : OBJECT,
    };
  }
}

export function isJobClass(className: string): boolean {
  return !isJdkClass(className) && !LIBRARY_PACKAGES.test(className) && !className.endsWith("[]");
}

function differingFields(uses: PojoSnapshot[]): string[] {
  const byName = groupBy(
    uses.flatMap(({ fields }) => fields),
    ({ name }) => name,
  );
  return [...byName]
    .filter(
      ([, fields]) =>
        fields.length > 1 && new Set(fields.map((each) => JSON.stringify(each))).size > 1,
    )
    .map(([name]) => name);
}

function typeNamed(className: string): JavaType {
  if (className.endsWith("[]"))
    return { kind: "array", element: typeNamed(className.slice(0, -"[]".length)) };
  return isPrimitiveName(className) ? { kind: "primitive", name: className } : classType(className);
}
