import { sampleAvroValue } from "../../../avro";
import { fieldPath } from "../../../format/field-map";
import { EITHER } from "../../../java/library";
import { isConcrete, type JavaClass } from "../../../java/model";
import { containerKind } from "../../../jvm/jdk";
import { boxedName, classType, type JavaType } from "../../../jvm/types";
import type { JavaValue } from "../../../jvm/value";
import type { UserCode } from "../user-code";
import { subclassSerializer } from "../extraction";
import { factoryOf } from "../extraction/factories";
import { contentType, isSequenceType, keyType, shownType } from "./content-types";
import { sampleScalar } from "./sample-scalar";

/** What to put at one path of a sample record, so that the record shows a problem. */
export type Witness = { path: string } & (
  | { value: JavaValue }
  | { subclass: string }
  /** The sample that another record has there. */
  | { variant: number }
);

/** Under Kryo a graph of classes can be endless, or double at each level. Past this come nulls. */
const MOST_OBJECTS = 2000;
const DEEPEST = 300;

/** A plausible value of the type, the same each time for one `variant`. */
export function sampleOf(
  type: JavaType,
  name: string,
  variant: number,
  code: UserCode,
  witnesses: Witness[] = [],
): JavaValue {
  return new Sampler(code, witnesses).sample(type, { name, path: "", variant });
}

interface SampledField {
  /** The name of the nearest field, which suggests the value. */
  name: string;
  path: string;
  variant: number;
}

class Sampler {
  private readonly witnesses: Map<string, Witness>;
  private readonly open: string[] = [];
  private objects = 0;

  constructor(
    private readonly code: UserCode,
    witnesses: Witness[],
  ) {
    this.witnesses = new Map(witnesses.map((witness) => [witness.path, witness]));
  }

  sample(declared: JavaType, at: SampledField): JavaValue {
    const witness = this.witnesses.get(at.path);
    if (witness && "value" in witness) return witness.value;
    if (witness && "subclass" in witness) return this.plain(classType(witness.subclass), at);
    const varied = witness ? { ...at, variant: witness.variant } : at;
    return this.plain(shownType(declared, this.code.program), varied);
  }

  private plain(type: JavaType, at: SampledField): JavaValue {
    const { name, path, variant } = at;
    const className = boxedName(type);
    const scalar = sampleScalar(className, name, variant);
    if (scalar) return scalar;

    const schema = this.code.schemas.get(className);
    if (schema && schema.kind !== "enum") {
      const value = sampleAvroValue(schema, variant);
      return value === undefined ? null : { kind: "avro", className, schema, value };
    }
    if (isSequenceType(type)) {
      const first = this.sample(contentType(type), { ...at, path: `${path}[]` });
      const isWanted = first !== null || this.witnesses.has(`${path}[]`);
      return { kind: "sequence", className, items: isWanted ? [first] : [] };
    }
    if (containerKind(className) === "map") {
      const key = this.sample(keyType(type), { name: "key", path: `${path}{key}`, variant });
      const value = this.sample(contentType(type), { ...at, path: `${path}{value}` });
      return { kind: "map", className, entries: key === null ? [] : [[key, value]] };
    }
    const javaClass = this.code.program.find(className);
    return javaClass ? this.instance(javaClass, type, at) : null;
  }

  private instance(javaClass: JavaClass, type: JavaType, at: SampledField): JavaValue {
    const { program } = this.code;
    const className = javaClass.name;
    if (javaClass.kind === "enum") {
      const constant = javaClass.constants[at.variant % javaClass.constants.length];
      return constant ? { kind: "enum", className, name: constant.name } : null;
    }
    if (!isConcrete(javaClass)) {
      const subclasses = program.subclassesOf(className);
      const subclass = subclasses[at.variant % subclasses.length];
      return subclass ? this.instance(subclass, classType(subclass.name), at) : null;
    }
    if (this.getsOtherSerializer(javaClass)) return null;
    const timesOpen = this.open.filter((each) => each === className).length;
    const isTuple = className.startsWith("org.apache.flink.");
    const isEnough = timesOpen > 1 || ++this.objects > MOST_OBJECTS;
    if ((isEnough && !isTuple) || this.open.length > DEEPEST) return null;

    this.open.push(className);
    const fields = new Map<string, JavaValue>();
    for (const { field, type: fieldType } of program.storedFields(type)) {
      const name = isTuple ? at.name : field.name;
      const [path, variant] = [fieldPath(at.path, field.name), at.variant + timesOpen];
      fields.set(field.name, this.sample(fieldType, { name, path, variant }));
    }
    this.open.pop();
    // An `Either` holds one of its sides, and the samples take turns.
    if (className === EITHER) fields.set(at.variant % 2 === 0 ? "left" : "right", null);
    return { kind: "object", className, fields };
  }

  /** Flink cannot write an object of such a class: see `NotWritable`. */
  private getsOtherSerializer(javaClass: JavaClass): boolean {
    const { code } = this;
    if (!code.program.lineage(javaClass).some((each) => factoryOf(each, each, code))) return false;
    const serializer = subclassSerializer(javaClass.name, code);
    return serializer.kind === "pojo" && serializer.javaClass !== javaClass;
  }
}
