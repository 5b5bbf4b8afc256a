import { refuse } from "../../../format/diagnostic";
import { LIMITS } from "../../../format/limits";
import type { SourceRange } from "../../../format/source";
import { EITHER, ROW, TUPLE_PACKAGE } from "../../../java/library";
import type { JavaClass } from "../../../java/model";
import type { BoundField } from "../../../java/program";
import { isJdkClass } from "../../../jvm/jdk";
import {
  boxedName,
  isPlainClass,
  OBJECT,
  simpleName,
  typeText,
  type ClassType,
  type JavaType,
} from "../../../jvm/types";
import { STRING } from "../../../jvm/value";

import type { UserCode } from "../user-code";
import { namesOf, type SerializedField, type Serializer } from "../serializer";
import { Ancestry } from "./ancestry";
import { InvalidType, Underivable } from "./errors";
import { factoryOf, fromFactory, type Factory } from "./factories";
import { kryo, kryoOfClass, libraryType, wholeClass } from "./leaves";
import { fieldsSeenBefore, pojoFlaws } from "./pojo-test";

/**
 * Derives a serializer as Flink's `TypeExtractor` does. Each step has the type twice: `written`
 * decides the serializer, and `bound`, with its variables filled in, describes the values.
 */
export class Extractor {
  /** Extractions that were started anew inside another, where Flink forgets its way there. */
  private readonly restarts = new Set<string>();
  /** Classes that are no POJOs, and whose fields have been extracted once without harm. */
  private readonly rehearsed = new Set<JavaClass>();
  private fieldCount = 0;
  private depth = 0;
  /** The field being analysed, for messages. */
  private range: SourceRange | undefined;

  constructor(readonly code: UserCode) {}

  /** As `TypeInformation.of(Order.class)`. */
  ofClass(type: JavaType): Serializer {
    return this.anew(typeText(type), () => this.extract(type, type, new Ancestry([type])));
  }

  /** As `new TypeHint<Box<Order>>() {}`. */
  ofHint(type: JavaType): Serializer {
    return this.extract(type, type, new Ancestry());
  }

  private anew(key: string, extract: () => Serializer): Serializer {
    if (this.restarts.has(key))
      throw new Underivable("cycle", "java.lang.StackOverflowError", this.range);
    this.restarts.add(key);
    try {
      return extract();
    } finally {
      this.restarts.delete(key);
    }
  }

  private extract(written: JavaType, bound: JavaType, ancestry: Ancestry): Serializer {
    if (this.depth > LIMITS.depth) refuse(this.range, "limit/depth", { limit: LIMITS.depth });
    this.depth++;
    try {
      return this.byKind(written, bound, ancestry);
    } finally {
      this.depth--;
    }
  }

  private byKind(written: JavaType, bound: JavaType, ancestry: Ancestry): Serializer {
    switch (written.kind) {
      case "primitive":
        return { kind: "basic", className: boxedName(written), type: bound };
      case "wildcard":
        throw new InvalidType("Type Information could not be created.");
      case "variable": {
        const type = ancestry.lookUp(written, this.code.program);
        if (type.kind !== "variable") return this.extract(type, bound, ancestry);
        throw new InvalidType(`Type of TypeVariable '${written.name}' could not be determined.`);
      }
      case "array":
        return this.array(written, bound, ancestry);
      case "class":
        return this.ofClassType(written, bound, ancestry);
    }
  }

  private array(
    written: JavaType & { kind: "array" },
    type: JavaType,
    ancestry: Ancestry,
  ): Serializer {
    const className = boxedName(written);
    if (isPlainClass(written) && ancestry.repeats(className))
      return this.recursion(className, type);
    const boundElement = type.kind === "array" ? type.element : written.element;
    const element = this.extract(written.element, boundElement, ancestry);
    const isFlat = written.element.kind === "primitive" || typeText(written.element) === STRING;
    return { kind: "array", element, isFlat, type };
  }

  /** The tests come in Flink's order. */
  private ofClassType(written: ClassType, type: JavaType, ancestry: Ancestry): Serializer {
    const { program, schemas } = this.code;
    const className = written.name;
    const javaClass = program.find(className);
    if (!javaClass) return libraryType(written, type, ancestry.repeats(className), this);

    // A `Row` says nothing of its fields, so without a `RowTypeInfo` it goes to Kryo.
    if (className === ROW) return kryo(className, type);
    if (className === EITHER) return this.either(written, type, ancestry);
    const lineage = program.lineage(javaClass);
    const factory = lineage.map((each) => factoryOf(each, each, this.code)).find(Boolean);
    if (factory) return this.viaFactory(factory, written, type, ancestry);
    if (lineage.at(-1)?.name.startsWith(TUPLE_PACKAGE)) {
      return this.tuple(javaClass, written, type, ancestry);
    }
    if (ancestry.repeats(className)) return this.recursion(className, type);
    const schema = schemas.get(className);
    if (schema?.kind === "record") {
      this.requirePojo(javaClass, written);
      return { kind: "avro", schema, avroClass: "specific", type };
    }
    return wholeClass(javaClass, type, program) ?? this.pojo(javaClass, written, type, ancestry);
  }

  private recursion(className: string, type: JavaType): Serializer {
    const names = [simpleName(className)];
    return kryo(className, type, [{ reason: "recursive", names, range: this.range }]);
  }

  /** Flink analyses a generated class as a POJO too, though Avro is what serializes it. */
  private requirePojo(javaClass: JavaClass, type: ClassType): void {
    const pojo = this.anew(`generated ${type.name}`, () =>
      this.pojo(javaClass, type, type, new Ancestry([type])),
    );
    if (pojo.kind !== "kryo") return;
    const exception = "java.lang.IllegalStateException: Expecting type to be a PojoTypeInfo";
    throw new Underivable("generated-class", exception, pojo.flaws[0]?.range);
  }

  /** As `EitherTypeInfoFactory`. */
  private either(written: ClassType, type: JavaType, ancestry: Ancestry): Serializer {
    const fields = this.code.program.storedFields(type).map(({ field, type: bound }, at) => {
      const side = written.args[at];
      if (!side) throw new InvalidType("Type extraction is not possible on Either type.");
      return { field, serializer: this.extract(side, bound, ancestry.with(written, side)) };
    });
    return { kind: "either", className: EITHER, fields, type };
  }

  private tuple(
    javaClass: JavaClass,
    written: ClassType,
    type: JavaType,
    outer: Ancestry,
  ): Serializer {
    const lineage = this.writtenLineage(javaClass, written);
    const ancestry = outer.with(...lineage);
    const all = this.code.program.storedFields(type);
    const own = all.filter(({ field }) => field.owner.name.startsWith(TUPLE_PACKAGE));
    if (own.length > 0 && lineage.at(-1)?.args.length === 0) {
      throw new InvalidType("Tuple needs to be parameterized by using generics.");
    }
    const fields = own.map(({ field, type: bound }) => {
      this.countField();
      const element = this.boundVariable(field.type, ancestry);
      return { field, serializer: this.extract(element, bound, ancestry.with(element)) };
    });
    const isExtended = all.some(
      (each) => !own.includes(each) && each.field.modifiers.has("public"),
    );
    if (isExtended) return this.pojo(javaClass, written, type, outer);
    return { kind: "tuple", ...namesOf(javaClass), fields, type };
  }

  private pojo(
    javaClass: JavaClass,
    written: ClassType,
    type: JavaType,
    outer: Ancestry,
  ): Serializer {
    const stored = this.code.program.storedFields(type);
    const flaws = pojoFlaws(javaClass, stored, this.code);
    const ancestry = outer.with(...this.writtenLineage(javaClass, written));
    if (flaws.length > 0) {
      // What Flink makes of these is thrown away, but a cycle among them is fatal all the same.
      const seen = this.code.release.knowsCollections ? fieldsSeenBefore(flaws, stored) : [];
      if (!this.rehearsed.has(javaClass)) {
        for (const each of seen) this.field(each, ancestry);
        this.rehearsed.add(javaClass);
      }
      return kryoOfClass(javaClass, type, flaws);
    }
    const fields = stored.map((each) => this.field(each, ancestry));
    const superclass = this.code.program.unseenSuperclass(javaClass)?.name;
    const missingSuperclass = superclass && !isJdkClass(superclass) ? superclass : undefined;
    return { kind: "pojo", javaClass, fields, missingSuperclass, type };
  }

  private field({ field, type }: BoundField, ancestry: Ancestry): SerializedField {
    this.range = field.range ?? this.range;
    this.countField();
    const factory = this.code.release.typeInfoOnFields
      ? factoryOf(field, field.owner, this.code)
      : undefined;
    try {
      const serializer = factory
        ? this.viaFactory(factory, field.type, type, ancestry)
        : this.extract(field.type, type, ancestry.with(field.type));
      return { field, serializer };
    } catch (error) {
      if (!(error instanceof InvalidType)) throw error;
      const isClass = field.type.kind === "class" || isPlainClass(field.type);
      return { field, serializer: kryo(isClass ? boxedName(field.type) : OBJECT.name, type) };
    }
  }

  private viaFactory(
    factory: Factory,
    written: JavaType,
    type: JavaType,
    ancestry: Ancestry,
  ): Serializer {
    const argumentAt = (index: number): Serializer | undefined => {
      const arg = written.kind === "class" ? written.args[index] : undefined;
      const bound = type.kind === "class" ? type.args[index] : undefined;
      return arg && this.extract(arg, bound ?? arg, ancestry.with(written, arg));
    };
    return fromFactory(factory, type, this, argumentAt);
  }

  private boundVariable(type: JavaType, ancestry: Ancestry): JavaType {
    return type.kind === "variable" ? ancestry.lookUp(type, this.code.program) : type;
  }

  private writtenLineage(javaClass: JavaClass, written: ClassType): ClassType[] {
    const superclasses = this.code.program
      .lineage(javaClass)
      .flatMap((each) => each.superclass ?? []);
    return [written, ...superclasses];
  }

  private countField(): void {
    if (++this.fieldCount > LIMITS.fields)
      refuse(this.range, "limit/fields", { limit: LIMITS.fields });
  }
}
