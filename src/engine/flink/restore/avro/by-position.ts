import type { AvroValue } from "../../../avro";
import { branchPath, elementPath } from "../../../avro/paths";
import { mapValues, valueAt, type UnionValue } from "../../../avro/values/value";
import { fieldPath } from "../../../format/field-map";
import { convert, DOUBLE, floatValue, integerValue, LONG } from "../../../jvm/value";
import type { AvroAction } from "../action";
import { EXCEPTIONS, noSuchPosition } from "../exceptions";
import { Failure } from "../failure";
import {
  isNumber,
  type BranchPlan,
  type NumberKind,
  type PositionPlan,
  type WritableBranch,
} from "./position-plan";

/** What Java's `GenericDatumWriter` makes of a record of another schema. Throws a `Failure`. */
export function writeByPosition(
  action: AvroAction,
  root: PositionPlan,
  record: AvroValue,
): AvroValue {
  function fail(path: string, exception: string): never {
    throw new Failure("write", path, exception, action);
  }

  function write(
    { source, target, branches }: PositionPlan,
    held: AvroValue,
    path: string,
  ): AvroValue {
    const { branch, value } =
      source.kind === "union" ? (held as UnionValue) : { branch: 0, value: held };
    const plan = branches[branch] as BranchPlan;
    if ("exception" in plan) return fail(path, plan.exception);
    const written = writeBranch(plan, value, branchPath(path, target, plan.to));
    return target.kind === "union"
      ? { branch: target.branches.indexOf(plan.to), value: written }
      : written;
  }

  function writeBranch(plan: WritableBranch, value: AvroValue, path: string): AvroValue {
    const { from, to, fields, element } = plan;
    if (fields && from.kind === "record") {
      return fields.map(({ to: { name, position }, plan }) => {
        const at = fieldPath(path, name);
        if (!plan) return fail(at, noSuchPosition(position, from.fields.length, action.saved));
        return write(plan, valueAt(value, position), at);
      });
    }
    if (element && "element" in to) {
      const item = (each: AvroValue): AvroValue => write(element, each, elementPath(path, to));
      return to.kind === "array" ? (value as AvroValue[]).map(item) : mapValues(value, item);
    }
    if (to.kind === "enum" && !to.ordinals.has(value as string)) fail(path, EXCEPTIONS.nullPointer);
    if (to.kind === "fixed") return (value as Uint8Array).slice(0, to.size);
    if (isNumber(to)) return castNumber(value as number | bigint, to.kind);
    return to.kind === "null" ? null : value;
  }

  return write(root, record, "");
}

/** As Java's `intValue()`, `longValue()` and so on. */
function castNumber(number: number | bigint, name: NumberKind): number | bigint {
  const boxed =
    typeof number === "bigint" ? integerValue(number, LONG) : floatValue(number, DOUBLE);
  const cast = convert(boxed, { kind: "primitive", name });
  const value = cast?.kind === "integer" || cast?.kind === "float" ? cast.value : number;
  return name === "long" ? BigInt(value) : Number(value);
}
