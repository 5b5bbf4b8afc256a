import { primitiveOf } from "../../../jvm/types";
import { STRING } from "../../../jvm/value";
import { SCALARS } from "../bytes/scalars";
import type { FieldSnapshot, NamedClass, Snapshot } from "../snapshot";

/** A snapshot as it was written, with the serializers that Flink puts around the job's own. */
export type Written = Snapshot | Composite;

export interface Composite {
  kind: "composite";
  /** The snapshot's class. */
  className: string;
  /** For one of Flink's own: that class without its package and `SerializerSnapshot`. */
  name?: string;
  /** A tuple's class, or an array's component. */
  outerClass?: string;
  nested: Written[];
}

const TUPLES = "org.apache.flink.api.java.tuple";

/** Flink's other snapshots that write nothing, of types that are no job's own. */
const EMPTY_SNAPSHOTS =
  /^(VoidNamespace|(Time|Global|Count)Window|Java|EventId|DeweyNumber|[A-Z][a-z]+Value|Variant|Bitmap|StringData|SortedLong)$/;

const PRIMITIVE_CODES: Record<string, string> = {
  Z: "boolean",
  B: "byte",
  S: "short",
  C: "char",
  I: "int",
  J: "long",
  F: "float",
  D: "double",
};

/** From what `Class.getName` gives, such as `a.Order$Line` or `[[I`. */
export function classNamed(jvmName: string): NamedClass {
  const [, brackets = "", element = ""] = /^(\[*)(.*)$/s.exec(jvmName) ?? [];
  const component = Object.hasOwn(PRIMITIVE_CODES, element)
    ? PRIMITIVE_CODES[element]
    : element.slice(1, -1);
  const binaryName = brackets ? `${component}${"[]".repeat(brackets.length)}` : element;
  const className = binaryName.replace(/(?<=[^.$])\$(?=[^\d$])/g, ".");
  return className === binaryName || brackets ? { className } : { className, binaryName };
}

/** One of Flink's snapshots that has nothing but its class, if `name` is one. */
export function leafSnapshot(name: string, snapshotClass: string): Snapshot | undefined {
  if (name === "Tuple0") return { kind: "tuple", className: `${TUPLES}.Tuple0`, fields: [] };
  if (EMPTY_SNAPSHOTS.test(name)) return { kind: "custom", name: snapshotClass };
  const [, scalar, array] = /^(.*?)(PrimitiveArray|Array)?$/.exec(name) ?? [];
  const [className] =
    [...SCALARS].find(([, { serializer }]) => serializer === `${scalar}Serializer`) ?? [];
  if (className === undefined) return undefined;
  const element = { kind: "basic", className } as const;
  if (!array) return element;
  return {
    kind: "array",
    className: `${primitiveOf(className) ?? STRING}[]`,
    element,
    isFlat: true,
  };
}

/** The parts of a composite of this name. Nothing for any other snapshot. */
export function partsIfNamed(written: Written, name: string): Written[] {
  return written.kind === "composite" && written.name === name ? written.nested : [];
}

/** A composite that the model has no kind for counts as a custom serializer. */
export function snapshotOf(written: Written): Snapshot {
  if (written.kind !== "composite") return written;
  return compositeSnapshot(written) ?? { kind: "custom", name: written.className };
}

function compositeSnapshot(composite: Composite): Snapshot | undefined {
  const { name, outerClass = "", nested } = composite;
  const [first] = nested;
  switch (name) {
    case "Nullable":
      return first?.kind === "composite" ? collection(first, true) : undefined;
    case "GenericArray": {
      const className = `${classNamed(outerClass).className}[]`;
      return first && { kind: "array", className, element: snapshotOf(first), isFlat: false };
    }
    case "Tuple":
      return { kind: "tuple", ...classNamed(outerClass), fields: byPosition(nested) };
    case "Row":
      return { kind: "row", className: "org.apache.flink.types.Row", fields: byPosition(nested) };
    case "JavaEither": {
      const fields = nested.map((each, at) => ({
        name: at === 0 ? "left" : "right",
        snapshot: snapshotOf(each),
      }));
      return { kind: "either", className: "org.apache.flink.types.Either", fields };
    }
    // The two inputs of a join or a co-group. Flink checks them as it does a pair's fields.
    case "Union":
      return { kind: "tuple", className: `${TUPLES}.Tuple2`, fields: byPosition(nested) };
    default:
      return collection(composite, false);
  }
}

function byPosition(nested: Written[]): FieldSnapshot[] {
  return nested.map((each, at) => ({ name: `f${at}`, snapshot: snapshotOf(each) }));
}

/** A nullable list wraps its elements in a `NullableSerializer` too, and a nullable map its keys. */
function collection(
  { name, nested: [first, second] }: Composite,
  nullable: boolean,
): Snapshot | undefined {
  const inner = first && nullable && name !== "Set" ? partsIfNamed(first, "Nullable")[0] : first;
  if (!inner) return undefined;
  if (name === "List") return { kind: "list", element: snapshotOf(inner), nullable };
  if (name === "Set") return { kind: "set", element: snapshotOf(inner), nullable };
  if (name !== "Map" || !second) return undefined;
  return { kind: "map", key: snapshotOf(inner), value: snapshotOf(second), nullable };
}
