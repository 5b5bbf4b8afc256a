import { isNamed, typesWithin, type AvroSchema } from "../../avro/schema";
import { enumClass } from "../../java/library";
import { emptyClass, type JavaClass } from "../../java/model";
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
  type FieldSnapshot,
  type PojoSnapshot,
  type Snapshot,
  type SnapshotOf,
} from "../savepoint/snapshot";
import { generatedClass, generatedField } from "./avro/generated-classes";
import { arrayOf, collectionOf, compositeOf, mapOf } from "./containers";
import { kryo } from "./extraction/leaves";
import type { UserCode } from "./user-code";
import type { Serializer } from "./serializer";

const LIBRARY_PACKAGES = /^(org\.apache\.(flink\.(api|types)|avro)|scala)\./;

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
    const { schemas } = this;
    this.code = { program: new Program(), schemas, release, hasFlinkAvro, isDrafted: true };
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
      case "array": {
        const array = arrayOf(this.serializerOf(snapshot.element), snapshot.isFlat);
        // A snapshot has a primitive's wrapper, and only the array's own class tells the two apart.
        return snapshot.isFlat ? { ...array, type: typeNamed(snapshot.className) } : array;
      }
      case "list":
      case "set":
        return collectionOf(snapshot.kind, this.serializerOf(snapshot.element), snapshot.nullable);
      case "map": {
        const { key, value, nullable } = snapshot;
        return mapOf(this.serializerOf(key), this.serializerOf(value), nullable);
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
        return kryo(snapshot.className, typeNamed(snapshot.className));
      case "custom": {
        const type = typeNamed(producedClass(snapshot));
        return { kind: "custom", expression: snapshot.name, type };
      }
      default:
        return { ...snapshot, type: classType(snapshot.className) };
    }
  }

  private declare(javaClass: JavaClass): void {
    this.code.program.addGenerated([javaClass]);
  }

  private tuple({ kind, className, fields }: SnapshotOf<"tuple" | "row" | "either">): Serializer {
    const parts = fields.map(({ snapshot }) => this.serializerOf(snapshot));
    const tuple = compositeOf(kind, parts, this.code.program);
    if (className === tuple.className) return tuple;
    this.declare({ ...emptyClass(className, "class"), superclass: tuple.type });
    return { ...tuple, className, type: classType(className) };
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
      const variable = javaClass.typeParameters.find((each) => each.name === name);
      const owner = declaredIn === className ? javaClass : emptyClass(declaredIn, "class");
      return { field: generatedField(owner, name, variable ?? serializer.type), serializer };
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
    const type = isNamed(schema) ? classType(schema.fullName) : OBJECT;
    return { kind: "avro", schema, avroClass, type };
  }
}

export function isJobClass(className: string): boolean {
  return !isJdkClass(className) && !LIBRARY_PACKAGES.test(className) && !className.endsWith("[]");
}

function differingFields(uses: PojoSnapshot[]): string[] {
  const differ = (fields: FieldSnapshot[]): boolean =>
    fields.length > 1 && new Set(fields.map((each) => JSON.stringify(each))).size > 1;
  const all = uses.flatMap(({ fields }) => fields);
  const byName = groupBy(all, ({ name }) => name);
  return [...byName].flatMap(([name, fields]) => (differ(fields) ? name : []));
}

function typeNamed(className: string): JavaType {
  if (className.endsWith("[]"))
    return { kind: "array", element: typeNamed(className.slice(0, -"[]".length)) };
  return isPrimitiveName(className) ? { kind: "primitive", name: className } : classType(className);
}
