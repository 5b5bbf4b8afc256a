import { finding } from "../../../rules/finding";
import { compareAvroState } from "./avro";
import { enumChange } from "../../restore/enum-change";
import { placeOf, type Inquiry } from "../../inquiry";
import {
  holds,
  producedClass,
  slotsIn,
  type Serializer,
  type Slot,
  type SlotOf,
} from "../../source/serializer";
import { combine, type Comparison } from "./comparison";
import { noteLoadProblem } from "./dropped";
import { noteMismatch } from "./mismatch";
import { comparePojos } from "./pojo";
import { rowOf, uncomparedRow } from "../rows";

/** Flink's compatibility check. It compares serializers, and not declared types. */
export function compare(before: Slot, after: Slot, inquiry: Inquiry): Comparison {
  const [was, is] = [before.serializer, after.serializer];
  if (is.kind === "underivable") {
    return {
      compatibility: "incompatible",
      row: uncomparedRow("incompatible", before, after, inquiry),
    };
  }
  if (cannotBeTold(was, is)) {
    return { compatibility: "as-is", row: uncomparedRow("opaque", before, after, inquiry) };
  }
  if (holds(before, "avro") && holds(after, "avro"))
    return compareAvroState(before, after, inquiry);
  if (!areAlike(was, is)) return mismatch(before, after, inquiry);
  if (holds(before, "pojo")) return comparePojos(before, after, inquiry, compare);
  if (holds(before, "enum") && holds(after, "enum")) return compareEnums(before, after, inquiry);
  if (was.kind === "kryo")
    return { compatibility: "as-is", row: uncomparedRow("kept", before, after, inquiry) };

  const newParts = slotsIn(after);
  const inner = slotsIn(before).map((part, index) =>
    compare(part, newParts[index] ?? part, inquiry),
  );
  const result = combine("as-is", inner);
  // An object array also remembers its component class, such as a tuple's subclass.
  const isOtherArray = was.kind === "array" && producedClass(was) !== producedClass(is);
  if (isOtherArray && result.compatibility !== "incompatible")
    return mismatch(before, after, inquiry);
  return {
    ...result,
    row: rowOf(
      "kept",
      before,
      after,
      inner.map(({ row }) => row),
    ),
  };
}

function cannotBeTold(was: Serializer, is: Serializer): boolean {
  if (was.kind === "custom" || is.kind === "custom") return true;
  const isUnseen = was.kind === "missing" || is.kind === "missing";
  return isUnseen && producedClass(was) === producedClass(is);
}

/** Whether the two are the same kind of serializer, for the same class where that counts. */
function areAlike(was: Serializer, is: Serializer): boolean {
  if (was.kind !== is.kind) return false;
  if ("nullable" in was && "nullable" in is) return was.nullable === is.nullable;
  if (was.kind === "tuple" && is.kind === "tuple") return was.fields.length === is.fields.length;
  if (was.kind === "array" && is.kind === "array" && !(was.isFlat && is.isFlat))
    return was.isFlat === is.isFlat;
  return producedClass(was) === producedClass(is);
}

function mismatch(before: Slot, after: Slot, inquiry: Inquiry): Comparison {
  noteMismatch(before, after, inquiry);
  return {
    compatibility: "incompatible",
    row: uncomparedRow("incompatible", before, after, inquiry),
  };
}

function compareEnums(before: SlotOf<"enum">, after: SlotOf<"enum">, inquiry: Inquiry): Comparison {
  const [was, is] = [before.serializer, after.serializer];
  if (noteLoadProblem(before, after, inquiry)) {
    return { compatibility: "incompatible", row: rowOf("incompatible", before, after) };
  }
  const row = rowOf("kept", before, after);
  const { isSame, added } = enumChange(was.constants, is.constants);
  if (isSame) return { compatibility: "as-is", row };
  inquiry.add(
    finding("enum/constants-changed", placeOf(before, after), { type: row.new?.type ?? "", added }),
  );
  return { compatibility: "reconfigured", row };
}
